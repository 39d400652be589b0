import { once } from "node:events";
import { connect, createServer } from "node:net";
import { after } from "node:test";

/** One device's way to the server, which a test can cut. The browser's cache then acts as it does in the field. */
export async function network(server) {
  const sockets = new Set();
  let state = "up";
  let onLoss;
  const cut = () => {
    state = "down";
    for (const socket of sockets) socket.destroy();
  };

  const relay = createServer((near) => {
    if (state === "down") return near.destroy();
    const far = connect(new URL(server.url).port, "127.0.0.1");
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on("error", () => {}).on("close", () => sockets.delete(socket) && [near, far].map((end) => end.destroy()));
    }
    let isDoomed = false;
    near.on("data", (bytes) => {
      isDoomed ||= state === "failing" && bytes.toString().startsWith("POST");
      far.write(bytes);
    });
    far.on("data", (bytes) => (isDoomed ? onLoss(cut()) : near.write(bytes)));
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  after(() => relay.close(cut()));

  return {
    port: relay.address().port,
    cut,
    mend: () => void (state = "up"),
    /** Lets one report through, and breaks down before its answer is back. */
    loseAnAnswer() {
      state = "failing";
      return new Promise((resolve) => (onLoss = resolve));
    },
  };
}
