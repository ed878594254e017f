import type { ProcedureDefinition } from "../../runtime/catalog/definitions.js";
import type { Context } from "../../runtime/context.js";
import { condition, PARSE_EMPTY_STATEMENT, PARSE_SYNTAX_ERROR } from "../../runtime/errors/index.js";
import type { ReadOptions, WriteOptions } from "../../runtime/host/file-options.js";
import { takeArguments } from "../../runtime/script/arguments.js";
import type { Binder, Program, RowSource, Site, Source } from "../../runtime/script/binder.js";
import type { Frame } from "../../runtime/script/frame.js";
import { type Steps, waitFor } from "../../runtime/steps.js";
import type { Row } from "../../runtime/values/value.js";
import { SessionFiles } from "../files/session-files.js";
import { type ParseOptions, parseStatements } from "../parse/index.js";
import { outermostStatements } from "../resolve/binding/outermost.js";
import { CatalogView } from "../resolve/binding/position.js";
import { type FileRequest, type FileRows, FilesWanted } from "../resolve/files/request.js";
import { outermost, resolveProcedure } from "../resolve/script/index.js";
import type * as Syntax from "../syntax/index.js";
import { inSource } from "../text/places.js";
import type { Backend } from "./backend.js";
import { DynamicText } from "./dynamic-text.js";
import { runOnFiles } from "./file-reading.js";
import { LiteralSharing } from "./literal-sharing.js";
import { namesFromParameters } from "./parameter-names.js";
import { PreparedSite, type Variant } from "./prepared-site.js";
import { Recent } from "./recent.js";

const RECENT_TEXTS = 256;
const RECENT_CHARACTERS = 500_000;

interface PreparedStatement {
  readonly prepared: PreparedSite;
  readonly keys: readonly (string | number)[];
}

/** Resolves and compiles SQL when it is reached, and remembers the result for as long as it holds. */
export class SessionBinder implements Binder {
  readonly files = new SessionFiles();
  private readonly sites = new WeakMap<Site, PreparedSite>();
  private readonly sources = new Recent<readonly PreparedStatement[]>(RECENT_TEXTS, RECENT_CHARACTERS);
  private readonly dynamic = new Recent<DynamicText>(RECENT_TEXTS, RECENT_CHARACTERS);
  private readonly sharing = new LiteralSharing();
  private readonly procedures = new WeakMap<ProcedureDefinition, { ansi: boolean; program: Program }>();

  constructor(private readonly backend: Backend) {}

  *runSource(context: Context, source: Source, parameters: Frame): Steps {
    for (const { prepared, keys } of this.statementsOf(source, parameters)) {
      const inputs = [inSource(source, () => takeArguments(context, parameters, keys), prepared.syntax?.span.start)];
      yield* this.run(context, prepared, inputs);
      yield;
    }
  }

  runSite(context: Context, site: Site, inputs: Row): Steps<Row> {
    return this.run(context, this.prepare(site), inputs);
  }

  readSite(context: Context, site: Site, inputs: Row): Steps<RowSource> {
    return this.read(context, this.prepare(site), inputs);
  }

  runDynamic(context: Context, text: string, given: Frame, inScript: boolean): Steps<unknown> {
    const [dynamic, parameters] = this.prepareDynamic(text, given);
    return this.run(context, dynamic.asStatement(inScript), [parameters]);
  }

  readDynamic(context: Context, text: string, given: Frame): Steps<RowSource> {
    const [dynamic, parameters] = this.prepareDynamic(text, given);
    return this.read(context, dynamic.asRows(), [parameters]);
  }

  private prepareDynamic(text: string, given: Frame): [DynamicText, Frame] {
    const known = this.dynamic.peek(text);
    if (known) return [known.check(given), given];
    const exact = (): DynamicText => this.dynamicText(text, given);
    const general = this.sharing.generalize(text, () => exact().syntax);
    return general ? [this.dynamic.get(general.text, parseDynamic), general.parameters] : [exact(), given];
  }

  compileProcedure({ catalog }: Context, definition: ProcedureDefinition, source: Source): Program {
    const { ansi } = catalog.settings;
    const known = this.procedures.get(definition);
    if (known?.ansi === ansi) return known.program;
    const script = inSource(source, () => {
      const [body] = parseStatements(source.text);
      const position = outermost({ source, catalog: new CatalogView(catalog) });
      return resolveProcedure(definition.name, definition.parameters, body as Syntax.Block, position);
    });
    const program = this.backend(script, catalog);
    this.procedures.set(definition, { ansi, program });
    return program;
  }

  *load(context: Context, table: string, source: unknown, options: ReadOptions): Steps {
    const { load } = yield* waitFor(import("../files/load.js"));
    yield* load(context, table, source, options, {
      read: (request, files) => this.files.read(request, files, context),
      runOn: (rows, text) => {
        const prepared = new PreparedSite({ text, form: { kind: "statement", inScript: true } });
        return this.withFiles(context, prepared, [], ({ program }) => program(context, []), rows);
      },
    });
  }

  *save(context: Context, source: unknown, file: string, options: WriteOptions): Steps {
    const { save } = yield* waitFor(import("../files/save.js"));
    yield* save(context, source, file, options, this.files.activity);
  }

  private statementsOf(source: Source, parameters: Frame): readonly PreparedStatement[] {
    try {
      return this.sources.get(JSON.stringify(source.start) + source.text, () => prepareSource(source));
    } catch (raised) {
      return prepareSource(source, namesFromParameters(raised, parameters));
    }
  }

  private dynamicText(text: string, parameters: Frame): DynamicText {
    try {
      return this.dynamic.get(text, parseDynamic).check(parameters);
    } catch (raised) {
      return new DynamicText(text, namesFromParameters(raised, parameters)).check(parameters);
    }
  }

  private prepare(site: Site): PreparedSite {
    let prepared = this.sites.get(site);
    if (!prepared) {
      prepared = new PreparedSite(site);
      this.sites.set(site, prepared);
    }
    return prepared;
  }

  protected run(context: Context, prepared: PreparedSite, inputs: Row): Steps<Row> {
    const variant = this.bindWithoutFiles(context, prepared, inputs);
    return variant ? variant.program(context, inputs) : this.runWithFiles(context, prepared, inputs);
  }

  protected read(context: Context, prepared: PreparedSite, inputs: Row): Steps<RowSource> {
    const variant = this.bindWithoutFiles(context, prepared, inputs);
    return variant
      ? rowsOf(variant, context, inputs)
      : this.withFiles(context, prepared, inputs, (bound) => rowsOf(bound, context, inputs));
  }

  private bindWithoutFiles(context: Context, prepared: PreparedSite, inputs: Row): Variant | undefined {
    try {
      return prepared.variantFor(context, inputs, this.backend);
    } catch (raised) {
      if (raised instanceof FilesWanted) return undefined;
      throw raised;
    }
  }

  // A method of its own, so that `run` allocates nothing for the closure.
  private runWithFiles(context: Context, prepared: PreparedSite, inputs: Row): Steps<Row> {
    return this.withFiles(context, prepared, inputs, ({ program }) => program(context, inputs));
  }

  /** `given` are the rows at the empty path. */
  private withFiles<Outcome>(
    context: Context,
    prepared: PreparedSite,
    inputs: Row,
    run: (variant: Variant) => Steps<Outcome>,
    given?: FileRows,
  ): Steps<Outcome> {
    const read = async (request: FileRequest): Promise<FileRows> =>
      given && request.path === "" ? given : this.files.readForStatement(request, context);
    return runOnFiles(context, prepared, {
      read,
      run,
      bind: (files) => prepared.compile(context, inputs, this.backend, files),
    });
  }
}

function* rowsOf({ program, columns }: Variant, context: Context, inputs: Row): Steps<RowSource> {
  const [rows] = yield* program(context, inputs);
  return { columns, rows: rows as readonly Row[] };
}

const parseDynamic = (text: string): DynamicText => new DynamicText(text);

function prepareSource(source: Source, options?: ParseOptions): PreparedStatement[] {
  const site: Site = { ...source, form: { kind: "statement", inScript: false }, hasMarkers: true };
  const statements = outermostStatements(source, options);
  if (statements.length === 0) inSource(source, () => refuseEmpty(source));
  return statements.map(({ syntax, keys }) => ({ prepared: new PreparedSite(site, syntax), keys }));
}

function refuseEmpty({ text }: Source): never {
  if (/^[\s;]*$/.test(text)) throw condition(PARSE_EMPTY_STATEMENT, {});
  throw condition(PARSE_SYNTAX_ERROR, { detail: "The text has only comments, and no statement to run." });
}
