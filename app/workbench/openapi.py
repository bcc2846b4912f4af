"""The OpenAPI description of POST /api/size, with the facts of the rulebook in force."""

from typing import Any

from starlette.requests import Request
from starlette.responses import JSONResponse, Response

from valvesage.engine.inference.findings import VERDICTS
from valvesage.reports.rule_text import fact_values
from valvesage.sizing import rulebooks
from valvesage.version import VERSION

from .bench import Bench


def _json(description: str, schema: str) -> dict[str, Any]:
    return {
        "description": description,
        "content": {"application/json": {"schema": {"$ref": f"#/components/schemas/{schema}"}}},
    }


def _object(**properties: dict[str, Any]) -> dict[str, Any]:
    return {"type": "object", "required": list(properties), "properties": properties}


def describe(bench: Bench, request: Request) -> Response:
    text, scalar = {"type": "string"}, {"type": ["string", "number", "boolean", "null"]}
    inputs = (fact for fact in bench.sizer({}).book.facts.values() if fact.ask and not fact.scope)
    fact = _object(value=scalar, unit=scalar, origin={"enum": ["given", "assumed", "derived"]}, rule=scalar)
    schemas = {
        "Facts": {
            "type": "object",
            "description": "A bare number is in the unit named. Text may carry any unit, as in '1.4 L/s'.",
            "properties": {
                one.name: scalar | {"description": f"{one.ask} ({fact_values(one, 100)})"} for one in inputs
            },
            "examples": [{"medium": "steam", "flow": "950 lb/h", "inlet_pressure": 15, "pipe_size": 2}],
        },
        "Result": _object(
            format={"const": 1},
            status={"enum": ["selected", "no_fit", "needs_input"]},
            valve=_object(model=text, style=text, size=scalar, cv=scalar, effective_cv=scalar, actual_drop=scalar)
            | {"type": ["object", "null"]},
            facts={"type": "object", "additionalProperties": fact},
            checks={"type": "array", "items": _object(id=text, verdict={"enum": list(VERDICTS)}, message=text)},
            alternatives={"type": "array"},
            order={"type": "object"},
            named={"type": ["object", "null"]},
            missing={"type": "array", "items": text},
            justification={"type": "object", "description": "networkx node-link data"},
        ),
        "Refusal": _object(status={"const": "invalid"}, message=text, fact=scalar),
    }
    choices = {"practice": list(rulebooks.practices()), "catalog": list(bench.catalogs)}
    operation = {
        "operationId": "size",
        "summary": "Recommend a valve for one application",
        "parameters": [
            {"name": name, "in": "query", "schema": text | {"enum": values}} for name, values in choices.items()
        ],
        "requestBody": _json("The facts of the application", "Facts") | {"required": True},
        "responses": {
            "200": _json("It ran. The status says whether a valve was selected.", "Result"),
            "4XX": _json("It could not run on that input. The message is the command line's.", "Refusal"),
        },
    }
    return JSONResponse(
        {
            "openapi": "3.1.0",
            "info": {"title": "ValveSage", "version": VERSION},
            "paths": {"/api/size": {"post": operation}},
            "components": {"schemas": schemas},
        }
    )
