import type { InputError, Problem } from "./types";

/** The server's answer to a request that it did not carry out. Status 0: there was no answer. */
export class Refusal extends Error {
  readonly status: number;
  readonly errors: readonly InputError[];

  constructor(status: number, problem: Partial<Problem>) {
    // With faults in the input, the detail has their paths, which are for programs.
    const faults = problem.errors?.map(({ message }) => message).join(" ");
    super(faults || (problem.detail ?? problem.title ?? `The server answered with status ${status}.`));
    this.status = status;
    this.errors = problem.errors ?? [];
  }
}

export const statusOf = (error?: Error) => (error instanceof Refusal ? error.status : undefined);

export const errorsOf = (error?: Error) => (error instanceof Refusal ? error.errors : []);
