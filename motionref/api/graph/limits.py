"""Limits on a query's size, depth, aliases and cost. All are checked before anything runs."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import graphql
from graphql import FieldNode, FragmentDefinitionNode, GraphQLError, InlineFragmentNode
from graphql.execution.values import get_argument_values, get_variable_values
from strawberry.extensions import SchemaExtension

from motionref.parts.errors import LimitError
from motionref.wording import say, sentences

MAX_TOKENS, MAX_FRAGMENTS, MAX_REPEATS = 10_000, 100, 100
MAX_DEPTH, MAX_ALIASES, MAX_COST = 10, 50, 500_000

# A plain field costs 1. These do work of their own, in about that measure.
_WORK = {
    "Query.parts": 1000, "Query.search": 2000, "Query.findings": 1000, "Query.complete": 200,
    "Query.resolve": 300, "Query.compare": 1000, "Query.chart": 20_000, "Query.changes": 100_000,
    "Query.history": 50_000, "Query.calculation": 10_000, "Query.releases": 1000,
}  # fmt: skip
_MATCHING, _CALCULATING = 200, 10_000
_USUAL_LENGTH = 10  # of a list that no argument bounds


class QueryCost(NamedTuple):
    depth: int = 0
    aliases: int = 0
    cost: int = 0

    def beside(self, other: QueryCost) -> QueryCost:
        return QueryCost(
            max(self.depth, other.depth), self.aliases + other.aliases, self.cost + other.cost
        )


class QueryLimits(SchemaExtension):
    def on_parse(self) -> Iterator[None]:
        self.execution_context.graphql_document = _parsed(self.execution_context.query)
        yield

    def on_execute(self) -> Iterator[None]:
        context = self.execution_context
        assert context.graphql_document
        schema, document = context.schema._schema, context.graphql_document
        if operation := graphql.get_operation_ast(document, context.operation_name):
            declared = operation.variable_definitions or ()
            variables = get_variable_values(schema, declared, context.variables or {})
            if isinstance(variables, dict):  # Otherwise they are faults, which execution reports.
                walk = _Walk(schema, document, variables)
                _check(walk.of(operation.selection_set, schema.query_type))
        yield


def _check(measure: QueryCost) -> None:
    limits = {
        say("The query's depth is {taken:,}; the limit is {most:,}."): MAX_DEPTH,
        say("The query's number of aliases is {taken:,}; the limit is {most:,}."): MAX_ALIASES,
        say("The query's cost is {taken:,}; the limit is {most:,}."): MAX_COST,
    }
    for (told, most), taken in zip(limits.items(), measure, strict=True):
        if taken > most:
            raise _refusal(told.fill(taken=taken, most=most))


def _refusal(message: str) -> GraphQLError:
    cause = LimitError(sentences(message, say("Ask for less at a time.")))
    return GraphQLError(cause.message, original_error=cause)


@lru_cache(256)
def _parsed(query: str) -> graphql.DocumentNode:
    """Validation compares every pair of like fields and of fragments, so they are counted first."""
    try:
        document = graphql.parse(query, max_tokens=MAX_TOKENS)
        names = Counter(name for one in document.definitions for name in _field_names(one))
    except RecursionError:
        told = say("The query is nested too deeply; the limit is {most}.", most=MAX_DEPTH)
        raise _refusal(told) from None
    if len(document.definitions) > MAX_FRAGMENTS:
        raise _refusal(
            say("A document may hold {most} operations and fragments.", most=MAX_FRAGMENTS)
        )
    if max(names.values(), default=0) > MAX_REPEATS:
        raise _refusal(say("A document may name one field {most} times.", most=MAX_REPEATS))
    return document


def _field_names(node: graphql.Node) -> Iterator[str]:
    if isinstance(node, FieldNode):
        yield (node.alias or node.name).value
    if selected := getattr(node, "selection_set", None):
        for selection in selected.selections:
            yield from _field_names(selection)


class _Walk:
    """Of a valid query, so that every name is known and no fragment holds itself."""

    def __init__(
        self,
        schema: graphql.GraphQLSchema,
        document: graphql.DocumentNode,
        variables: dict[str, Any],
    ) -> None:
        self._schema, self._variables = schema, variables
        self._fragments = {
            one.name.value: one
            for one in document.definitions
            if isinstance(one, FragmentDefinitionNode)
        }
        self._measured: dict[int, QueryCost] = {}

    def of(self, selected: graphql.SelectionSetNode | None, parent: Any) -> QueryCost:
        if selected is None:
            return QueryCost()
        if id(selected) not in self._measured:
            self._measured[id(selected)] = self._of_selections(selected, parent)
        return self._measured[id(selected)]

    def _of_selections(self, selected: graphql.SelectionSetNode, parent: Any) -> QueryCost:
        total, by_family = QueryCost(), Counter[str]()
        for node in selected.selections:
            if isinstance(node, FieldNode):
                total = total.beside(self._of_field(node, parent))
                continue
            spread: Any = node
            fragment = (
                node if isinstance(node, InlineFragmentNode) else self._fragments[spread.name.value]
            )
            condition = fragment.type_condition
            kind = self._schema.type_map[condition.name.value] if condition else parent
            measure = self.of(fragment.selection_set, kind)
            if kind is not parent and graphql.is_object_type(kind):
                by_family[kind.name] += measure.cost  # A part is of one family only.
                measure = measure._replace(cost=0)
            total = total.beside(measure)
        return total._replace(cost=total.cost + max(by_family.values(), default=0))

    def _of_field(self, node: FieldNode, parent: Any) -> QueryCost:
        name = node.name.value
        declared = _META.get(name) or parent.fields[name]
        inner = self.of(node.selection_set, graphql.get_named_type(declared.type))
        arguments = get_argument_values(declared, node, self._variables) if declared.args else {}
        if name in ("match", "quote") and "lines" in arguments:
            cost = len(arguments["lines"]) * (_MATCHING + inner.cost)
            cost += len(arguments.get("stock") or ())
        else:
            cost = _work(parent.name, name) + _length(name, declared, arguments) * inner.cost
        # The standard introspection query is deep, but is held by its cost.
        depth = 1 if name in _META else inner.depth + 1
        return QueryCost(depth, inner.aliases + bool(node.alias), cost)


def _work(parent: str, name: str) -> int:
    if parent == "Calculations" and name not in _META:
        return _CALCULATING
    if name == "equivalents" and not parent.endswith("Line"):
        return _MATCHING
    return _WORK.get(f"{parent}.{name}", 1)


def _length(name: str, declared: graphql.GraphQLField, arguments: Mapping[str, Any]) -> int:
    if "limit" in arguments:
        return max(1, int(arguments["limit"]))
    if names := arguments.get("names"):
        return len(names)
    # A page's `items` were counted by its `limit`.
    many = str(declared.type).startswith("[") and name != "items"
    return _USUAL_LENGTH if many else 1


_META = {
    "__typename": graphql.TypeNameMetaFieldDef,
    "__schema": graphql.SchemaMetaFieldDef,
    "__type": graphql.TypeMetaFieldDef,
}
