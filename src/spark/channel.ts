import type * as Grpc from "@grpc/grpc-js";
import type * as Protobuf from "protobufjs";
import { importLibrary } from "../files/library.js";
import { type Endpoint, withoutToken } from "./connection-string.js";
import { CallFailure } from "./failures.js";
import {
  DEFINITIONS,
  type ErrorDetails,
  type ExecuteResponse,
  type Method,
  RESPONSES,
  SERVICE,
  type Setting,
} from "./protocol.js";

const CONNECTING_MILLISECONDS = 5000;
/** A driver that has just started, or is collecting garbage, may be silent for long. */
const ANSWERING_MILLISECONDS = 60_000;

export interface ResponseStream extends AsyncIterable<ExecuteResponse> {
  cancel(): void;
}

/** The calls of one Spark session, over gRPC. They fail with a `CallFailure`, and none is ever repeated. */
export class Channel {
  private readonly client: Grpc.Client;
  private readonly headers: Grpc.Metadata;
  private readonly session: string;
  /** With this in a request, a server that was restarted refuses it, instead of starting an empty session. */
  private serverSession: string | undefined;

  private constructor(
    readonly endpoint: Endpoint,
    private readonly grpc: typeof Grpc,
    private readonly messages: Protobuf.Root,
  ) {
    const { address, usesTls, isLoopback, headers, sessionId } = endpoint;
    const credentials = usesTls ? grpc.credentials.createSsl() : grpc.credentials.createInsecure();
    this.client = new grpc.Client(`dns:${address}`, credentials, {
      "grpc.enable_channelz": 0,
      "grpc.enable_http_proxy": isLoopback ? 0 : 1,
      "grpc.enable_retries": 0,
      "grpc.initial_reconnect_backoff_ms": 100,
      "grpc.max_receive_message_length": -1,
      "grpc.max_reconnect_backoff_ms": 1000,
      "grpc.service_config_disable_resolution": 1,
      "grpc.use_local_subchannel_pool": 1,
    });
    this.headers = new grpc.Metadata();
    for (const [name, value] of headers) this.headers.set(name, value);
    this.session = sessionId ?? crypto.randomUUID();
  }

  static async to(endpoint: Endpoint): Promise<Channel> {
    const grpc = await importLibrary<typeof Grpc>("@grpc/grpc-js");
    const protobuf = await importLibrary<typeof Protobuf>("protobufjs");
    return new Channel(endpoint, grpc, protobuf.parse(DEFINITIONS).root);
  }

  /** Ends once a call would not wait for the network. After a refusal, it is that call which learns the reason. */
  async connect(): Promise<void> {
    const { READY, TRANSIENT_FAILURE } = this.grpc.connectivityState;
    const [channel, deadline] = [this.client.getChannel(), Date.now() + CONNECTING_MILLISECONDS];
    for (;;) {
      const state = channel.getConnectivityState(true);
      if (state === READY || state === TRANSIENT_FAILURE) return;
      const expired = await new Promise((settle) => channel.watchConnectivityState(state, deadline, settle));
      if (expired) throw new CallFailure("DEADLINE_EXCEEDED", "");
    }
  }

  /** With `silent`, a setting that the server does not let a client change is skipped. */
  async configure(settings: readonly Setting[], silent = false): Promise<void> {
    const response = await this.call<{ serverSession?: string }>("Config", { action: { set: { settings, silent } } });
    this.serverSession ??= response.serverSession ?? "";
  }

  call<Response>(method: Method, request: object, milliseconds = ANSWERING_MILLISECONDS): Promise<Response> {
    const options = { deadline: Date.now() + milliseconds };
    return new Promise((resolve, reject) =>
      this.client.makeUnaryRequest(...this.describe<Response>(method, request), options, (error, response) =>
        error ? reject(this.failureOf(error)) : resolve(response as Response),
      ),
    );
  }

  stream(method: Method, request: object): ResponseStream {
    const call = this.client.makeServerStreamRequest(...this.describe<ExecuteResponse>(method, request));
    // A call that is cancelled reports it, also when its reader has left.
    call.on("error", () => {});
    return { cancel: () => call.cancel(), [Symbol.asyncIterator]: () => this.responsesOf(call) };
  }

  /** What a subquery or a broadcast raises arrives inside exceptions that have no name. This gives the first that has. */
  async causeOf(failure: CallFailure): Promise<CallFailure> {
    const { name, id } = failure.exception ?? {};
    if (name !== undefined || id === undefined) return failure;
    const details = await this.call<ErrorDetails>("FetchErrorDetails", { error: id }).catch(() => undefined);
    const cause = details?.chain.find(({ condition }) => condition?.name) ?? details?.chain.at(-1);
    if (!cause) return failure;
    const { condition, message = cause.classes[0] } = cause;
    const exception = { ...condition, messageArguments: recordOf(condition?.parameters ?? []) };
    return new CallFailure(failure.status, withoutToken(this.endpoint, message), exception);
  }

  /** A server that cannot be told drops the session by itself, after a while. */
  async release(): Promise<void> {
    if (this.serverSession !== undefined)
      await this.call("ReleaseSession", {}, CONNECTING_MILLISECONDS).catch(() => {});
    this.client.close();
  }

  private async *responsesOf(call: AsyncIterable<ExecuteResponse>): AsyncGenerator<ExecuteResponse> {
    try {
      yield* call;
    } catch (error) {
      throw this.failureOf(error as Grpc.ServiceError);
    }
  }

  private describe<Response>(
    method: Method,
    request: object,
  ): [string, (request: object) => Buffer, (bytes: Buffer) => Response, object, Grpc.Metadata] {
    const { session, serverSession, endpoint } = this;
    return [
      `${SERVICE}/${method}`,
      (whole) => this.messages.lookupType(`${method}Request`).encode(whole).finish() as Buffer,
      (bytes) => this.decode(RESPONSES[method], bytes),
      {
        session,
        serverSession: serverSession || undefined,
        user: { id: endpoint.userId },
        client: endpoint.userAgent,
        ...request,
      },
      this.headers,
    ];
  }

  private decode<Message>(name: string, bytes: Uint8Array): Message {
    const type = this.messages.lookupType(name);
    return type.toObject(type.decode(bytes), { arrays: true }) as Message;
  }

  private failureOf({ code, details, metadata }: Grpc.ServiceError): CallFailure {
    const [trailer] = (metadata?.get("grpc-status-details-bin") ?? []) as Buffer[];
    const status = trailer && this.decode<{ details: { type: string; value: Uint8Array }[] }>("Status", trailer);
    const info = status?.details.find(({ type }) => type.endsWith("google.rpc.ErrorInfo"));
    const text = withoutToken(this.endpoint, details);
    if (!info) return new CallFailure(this.grpc.status[code], text);
    const facts = recordOf(this.decode<{ facts: Setting[] }>("ErrorInfo", info.value).facts);
    const messageArguments = JSON.parse(facts.messageParameters ?? "{}");
    const exception = { name: facts.errorClass, state: facts.sqlState, messageArguments, id: facts.errorId };
    return new CallFailure(this.grpc.status[code], text, exception);
  }
}

function recordOf(entries: readonly Setting[]): Record<string, string> {
  return Object.fromEntries(entries.map(({ key, value = "" }) => [key, value]));
}
