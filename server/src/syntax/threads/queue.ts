import type { Answer, Request } from "../grammar-requests";
import type { Pending } from "../parser";
import { ParserThread } from "./thread";
import { Watchdog } from "./watchdog";

const SLEEP_MS = 50;
const START_ALLOWANCE_MS = 10_000;
/** A text gets the timeout once more for each this many characters. */
const LENGTH_PER_TIMEOUT = 250_000;

interface Job {
  request: Request;
  answer?: Answer;
}

/** Requests to a thread, which works on them while the caller goes on. One that hangs or dies costs one request. */
export class RequestQueue {
  /** The first is the one that the thread is working on. */
  private readonly unanswered: Job[] = [];
  private readonly watchdog = new Watchdog();
  private readonly path: string;
  /** Why a thread could not start, if one could not. */
  startFailure: string | undefined;
  private thread: ParserThread | undefined;

  constructor(
    thread: ParserThread,
    private readonly timeoutMs: number,
  ) {
    this.thread = thread;
    this.path = thread.path;
  }

  add(request: Request): Pending<Answer> {
    const job: Job = { request };
    this.unanswered.push(job);
    this.thread?.send(request);
    return {
      wait: () => {
        this.watchdog.reset();
        while (!job.answer) this.attend();
        return job.answer;
      },
    };
  }

  /** A later request starts another thread. */
  endThread(): void {
    this.thread?.end();
    this.thread = undefined;
    this.watchdog.reset();
  }

  /** Takes one reply, or sleeps a little for it. */
  private attend(): void {
    const thread = this.thread ?? this.startThread();
    if (!thread) return;
    const before = performance.now();
    const reply = thread.receive(SLEEP_MS);
    if (!reply) {
      // A longer sleep means that the whole process stood still, which is not the thread's fault.
      this.watch(thread, Math.min(performance.now() - before, SLEEP_MS));
      return;
    }
    this.watchdog.reset();
    if ("died" in reply) this.giveUpOn(thread, `the parser aborted (${reply.died})`, reply.died);
    else if ("json" in reply) {
      const answer = JSON.parse(reply.json) as Answer;
      if ("failure" in answer && answer.fatal) this.giveUpOn(thread, answer.failure);
      else this.settleFirst(answer);
    }
  }

  private watch(thread: ParserThread, sleptMs: number): void {
    const length = this.unanswered[0]?.request.text.length ?? 0;
    const allowanceMs = thread.isReady ? this.timeoutMs * (1 + length / LENGTH_PER_TIMEOUT) : START_ALLOWANCE_MS;
    if (!this.watchdog.hasExpired(sleptMs, allowanceMs)) return;
    const failure = `the parser hung on it, and was ended after ${Math.round(allowanceMs)} ms`;
    this.giveUpOn(thread, failure, "it did not answer");
  }

  private startThread(): ParserThread | undefined {
    try {
      this.thread = new ParserThread(this.path);
      for (const { request } of this.unanswered) this.thread.send(request);
    } catch (error) {
      this.failToStart(String(error));
    }
    return this.thread;
  }

  /** The request that it was working on fails, and the others go to the next thread. */
  private giveUpOn(thread: ParserThread, failure: string, startFailure = failure): void {
    this.endThread();
    if (thread.isReady) this.settleFirst({ failure });
    else this.failToStart(startFailure);
  }

  /** A thread that cannot start would not start for the next request either. */
  private failToStart(cause: string): void {
    const failure = (this.startFailure = `the parser could not start (${cause})`);
    for (const job of this.unanswered.splice(0)) job.answer = { failure };
  }

  private settleFirst(answer: Answer): void {
    const job = this.unanswered.shift();
    if (job) job.answer = answer;
  }
}
