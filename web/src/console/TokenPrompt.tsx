import { TopBar } from "../ui/TopBar";

export function TokenPrompt() {
  function onSubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
    event.preventDefault();
    const token = String(new FormData(event.currentTarget).get("token")).trim();
    location.assign(`/?${new URLSearchParams({ token })}${location.hash}`);
  }
  return (
    <>
      <TopBar />
      <main class="page narrow">
        <form class="panel padded stack" onSubmit={onSubmit}>
          <h2>This command post needs its token</h2>
          <label class="field">
            <span>Token</span>
            <input name="token" type="password" required autofocus />
            <small>Whoever started the server has it. If you are asked again, the token was not right.</small>
          </label>
          <div>
            <button class="primary">Open the console</button>
          </div>
        </form>
      </main>
    </>
  );
}
