/** Puts questions to a worker, which answers them in order. */
export class Asker<Question, Answer> {
  private worker: Worker;
  private readonly waiting: { resolve(answer: Answer): void; reject(reason: Error): void }[] = [];

  constructor(private readonly create: () => Worker) {
    this.worker = this.start();
  }

  ask(question: Question): Promise<Answer> {
    this.worker.postMessage(question);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Ends the worker, whatever it is doing, and starts another. */
  stop(): void {
    this.worker.terminate();
    for (const { reject } of this.waiting.splice(0)) reject(new Error("Stopped"));
    this.worker = this.start();
  }

  private start(): Worker {
    const worker = this.create();
    worker.onmessage = ({ data }) => this.waiting.shift()?.resolve(data);
    worker.onerror = ({ message }) => this.waiting.shift()?.reject(new Error(message ?? "The worker did not load"));
    return worker;
  }
}
