// The part of the Spark Connect protocol that we speak. Only the field numbers travel, so the names are our own.

export const SERVICE = "/spark.connect.SparkConnectService";

export const DEFINITIONS = `
  syntax = "proto2";

  message Empty {}
  message User { optional string id = 1; }
  message Setting { optional string key = 1; optional string value = 2; }

  message ConfigRequest {
    message Change { repeated Setting settings = 1; optional bool silent = 2; }
    message Action { optional Change set = 1; }
    optional string session = 1; optional User user = 2; optional string client = 4; optional string serverSession = 8;
    optional Action action = 3;
  }
  message ConfigResponse { optional string serverSession = 4; }

  message ExecutePlanRequest {
    message Sql { optional string text = 1; }
    message Relation { optional Sql sql = 10; }
    message Plan { optional Relation root = 1; }
    message Reattach { optional bool enabled = 1; }
    message Option { optional Reattach reattach = 1; }
    optional string session = 1; optional User user = 2; optional string client = 4; optional string serverSession = 8;
    optional string operation = 6; optional Plan plan = 3; repeated Option options = 5;
  }
  message ExecutePlanResponse {
    message Batch { optional bytes arrow = 2; }
    optional string id = 13; optional Type schema = 7; optional Batch batch = 2; optional Empty complete = 14;
  }

  message ReattachExecuteRequest {
    optional string session = 1; optional User user = 2; optional string client = 4; optional string serverSession = 6;
    optional string operation = 3; optional string after = 5;
  }

  message ReleaseExecuteRequest {
    optional string session = 1; optional User user = 2; optional string client = 4; optional string serverSession = 7;
    optional string operation = 3; optional Empty all = 5;
  }

  message InterruptRequest {
    optional string session = 1; optional User user = 2; optional string client = 3; optional string serverSession = 7;
    optional int32 selection = 4; optional string operation = 6;
  }
  message InterruptResponse { repeated string interrupted = 2; }

  message ReleaseSessionRequest { optional string session = 1; optional User user = 2; optional string client = 3; }

  message FetchErrorDetailsRequest {
    optional string session = 1; optional User user = 2; optional string client = 4; optional string serverSession = 5;
    optional string error = 3;
  }
  message ErrorDetails {
    message Condition { optional string name = 1; repeated Setting parameters = 2; optional string state = 4; }
    message Exception { repeated string classes = 1; optional string message = 2; optional Condition condition = 5; }
    repeated Exception chain = 2;
  }

  message Type {
    message Decimal { optional int32 scale = 1; optional int32 precision = 2; }
    message Text { optional string collation = 2; }
    message Time { optional int32 precision = 1; }
    message Units { optional int32 start = 1; optional int32 end = 2; }
    message List { optional Type element = 1; }
    message Mapping { optional Type key = 1; optional Type value = 2; }
    message Field { optional string name = 1; optional Type type = 2; }
    message Struct { repeated Field fields = 1; }
    message Custom { optional Type stored = 5; }
    optional Empty void = 1; optional Empty binary = 2; optional Empty boolean = 3; optional Empty tinyint = 4;
    optional Empty smallint = 5; optional Empty int = 6; optional Empty bigint = 7; optional Empty float = 8;
    optional Empty double = 9; optional Decimal decimal = 10; optional Text string = 11; optional Empty char = 12;
    optional Empty varchar = 13; optional Empty date = 14; optional Empty timestamp = 15;
    optional Empty timestampNtz = 16; optional Empty interval = 17; optional Units yearMonth = 18;
    optional Units dayTime = 19; optional List array = 20; optional Struct struct = 21; optional Mapping map = 22;
    optional Custom custom = 23; optional Empty variant = 25; optional Time time = 28;
  }

  // google.rpc.Status, as far as its details are a google.rpc.ErrorInfo.
  message Status {
    message Detail { optional string type = 1; optional bytes value = 2; }
    repeated Detail details = 3;
  }
  message ErrorInfo { repeated Setting facts = 3; }
`;

/** The message that answers each method. The one that asks is named after the method. */
export const RESPONSES = {
  Config: "ConfigResponse",
  ExecutePlan: "ExecutePlanResponse",
  FetchErrorDetails: "ErrorDetails",
  Interrupt: "InterruptResponse",
  ReattachExecute: "ExecutePlanResponse",
  ReleaseExecute: "Empty",
  ReleaseSession: "Empty",
} as const;

export type Method = keyof typeof RESPONSES;

/** For `selection`: the operation with the given id. */
export const ONE_OPERATION = 3;

export interface Setting {
  readonly key: string;
  readonly value: string;
}

export interface ExecuteResponse {
  readonly id: string;
  readonly schema?: TypeMessage;
  readonly batch?: { readonly arrow: Uint8Array };
  readonly complete?: object;
}

export interface ErrorDetails {
  /** Each is caused by the next. */
  readonly chain: readonly {
    readonly classes: readonly string[];
    readonly message?: string;
    readonly condition?: { readonly name?: string; readonly state?: string; readonly parameters: readonly Setting[] };
  }[];
}

/** It has one property. Those not listed here have nothing in them. */
export interface TypeMessage {
  readonly decimal?: { readonly precision?: number; readonly scale?: number };
  readonly string?: { readonly collation?: string };
  readonly time?: { readonly precision?: number };
  readonly yearMonth?: { readonly start?: number; readonly end?: number };
  readonly dayTime?: { readonly start?: number; readonly end?: number };
  readonly array?: { readonly element: TypeMessage };
  readonly map?: { readonly key: TypeMessage; readonly value: TypeMessage };
  readonly struct?: { readonly fields: readonly { readonly name?: string; readonly type: TypeMessage }[] };
  readonly custom?: { readonly stored: TypeMessage };
}
