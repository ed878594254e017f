import {
  condition,
  MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS,
  NOT_ALLOWED_IN_FROM,
  NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE,
  UNSUPPORTED_FEATURE,
} from "../../../runtime/errors/index.js";
import type * as Syntax from "../../syntax/index.js";
import * as Tree from "../generated/SqlParser.js";
import { type Builder, isEmpty, plainNamesOf, present, spanOf, syntaxError, unknownAlternative } from "./builder.js";
import { buildJoin, buildPivot, buildSample, buildUnpivot } from "./relations.js";
import { buildGroupBy, buildOrganization, buildSelectItems, buildWindows } from "./select.js";

/** Every step but a set operation. */
export function buildPipeStep(node: Tree.PipeStepContext, builder: Builder): Syntax.PipeStep {
  const span = spanOf(node);
  if (node instanceof Tree.SelectStepContext) return selectStep(node, builder);
  if (node instanceof Tree.ExtendStepContext)
    return { kind: "extend", items: buildSelectItems(node.selectItems(), builder), span };
  if (node instanceof Tree.SetStepContext) {
    return {
      kind: "set",
      assignments: node
        .assignments()
        .assignment()
        .map((one) => columnAssignment(one, builder)),
      span,
    };
  }
  if (node instanceof Tree.DropStepContext)
    return { kind: "drop", columns: plainNamesOf(node.qualifiedNames(), builder), span };
  if (node instanceof Tree.AsStepContext) return { kind: "as", alias: builder.identifier(node.name()), span };
  if (node instanceof Tree.WhereStepContext) {
    if (node.windowClause()) throw condition(NOT_ALLOWED_IN_PIPE_OPERATOR_WHERE, {}, "WINDOW_CLAUSE").at(span);
    return { kind: "where", condition: builder.expression(node.where().expression()), span };
  }
  if (node instanceof Tree.AggregateStepContext) return aggregateStep(node, builder);
  if (node instanceof Tree.PivotStepContext) return pivotStep(node, builder);
  if (node instanceof Tree.SampleStepContext)
    return { kind: "sample", sample: buildSample(node.sample(), builder), span };
  if (node instanceof Tree.JoinStepContext) return { kind: "join", ...buildJoin(node.join(), builder), span };
  return node instanceof Tree.OrganizeStepContext
    ? organizeStep(node.organization(), builder)
    : unknownAlternative(node);
}

function selectStep(node: Tree.SelectStepContext, builder: Builder): Syntax.PipeStep {
  const select = node.selectClause();
  const groupBy = node.groupBy();
  return {
    kind: "select",
    distinct: select.DISTINCT() !== null,
    items: buildSelectItems(select.selectItems(), builder),
    ...(groupBy && { groupBy: buildGroupBy(groupBy, builder) }),
    windows: buildWindows(node.windowClause(), builder),
    span: spanOf(node),
  };
}

function columnAssignment(
  node: Tree.AssignmentContext,
  builder: Builder,
): { column: Syntax.Identifier; value: Syntax.Expression } {
  const [name, ...more] = node.qualifiedName().name();
  if (more.length > 0) throw syntaxError("SET in a pipeline takes a column's bare name.", spanOf(node.qualifiedName()));
  return { column: builder.identifier(name), value: builder.expression(node.expression()) };
}

function aggregateStep(node: Tree.AggregateStepContext, builder: Builder): Syntax.PipeStep {
  const span = spanOf(node);
  if (!node._aggregates && !node._keys) throw syntaxError("AGGREGATE needs aggregates, GROUP BY or both.", span);
  const compound = node._keys?.selectItem().find((key) => /^(rollup|cube)\(/i.test(key.getText()));
  if (compound) {
    const detail = "AGGREGATE in a pipeline takes neither ROLLUP nor CUBE.";
    throw condition(UNSUPPORTED_FEATURE, { detail }, "PIPE_OPERATOR_AGGREGATE_UNSUPPORTED_CASE").at(spanOf(compound));
  }
  return {
    kind: "aggregate",
    items: buildSelectItems(node._aggregates, builder),
    groupBy: buildSelectItems(node._keys, builder),
    span,
  };
}

function pivotStep(node: Tree.PivotStepContext, builder: Builder): Syntax.PipeStep {
  const span = spanOf(node);
  const [pivot, unpivot] = [node.pivot(), node.unpivot()];
  if (pivot && unpivot) {
    throw condition(NOT_ALLOWED_IN_FROM, { detail: "PIVOT and UNPIVOT need a step each." }, "UNPIVOT_WITH_PIVOT").at(
      span,
    );
  }
  return pivot
    ? { kind: "pivot", ...buildPivot(pivot, builder), span }
    : { kind: "unpivot", ...buildUnpivot(present(unpivot), builder), span };
}

function organizeStep(node: Tree.OrganizationContext, builder: Builder): Syntax.PipeStep {
  const span = spanOf(node);
  if (isEmpty(node)) throw syntaxError("Expected a step, such as SELECT or WHERE, after `|>`.", span);
  if (node.windowClause()) {
    const detail = "In a pipeline, WINDOW belongs to a SELECT step.";
    throw condition(UNSUPPORTED_FEATURE, { detail }, "CLAUSE_WITH_PIPE_OPERATORS").at(span);
  }
  const clauses = [
    node._orderKeys,
    node._clusterKeys,
    node._distributeKeys ?? node._localKeys,
    node.LIMIT() ?? node.OFFSET(),
  ];
  if (clauses.filter(Boolean).length > 1)
    throw condition(MULTIPLE_QUERY_RESULT_CLAUSES_WITH_PIPE_OPERATORS, {}).at(span);
  return { kind: "organize", ...buildOrganization(node, builder), span };
}
