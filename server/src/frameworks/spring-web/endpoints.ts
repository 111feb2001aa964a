/** What Spring binds for a request handler, and for a client that is declared as an interface. */
import { annotationsOf, findMetaAnnotation, resolveAnnotations, type AnnotationUse } from "../../resolve/annotations";
import { withAncestors } from "../../resolve/families";
import { overriddenBy, subclassesOf } from "../../resolve/hierarchy";
import { resolveType } from "../../resolve/names";
import { typeOfSymbol } from "../../resolve/typing";
import { symbolsIn, type ClassSymbol, type FunctionSymbol } from "../../store/symbols";
import { classOf, isNamed, typeArgumentsOf, type Type } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Parameter } from "../../syntax/records";
import { inBoth } from "../common/enterprise-names";
import { mayBeIn } from "../common/inert-annotations";
import type { Handover, Mapper, Relay } from "../common/mapper";
import { CONTROLLERS, EXCEPTION_HANDLER, REQUEST_MAPPINGS, VALIDATED } from "../spring/names";
import { bodyHandovers, converterMaySkipConstructors, handlersMapperOf } from "./converters";

/** It fills an object from a request's parameters. */
export const DATA_BINDER: Mapper = { name: "Spring MVC", follows: "visible" };

const web = (...names: string[]) => names.map((name) => `org.springframework.web.bind.annotation.${name}`);

const EXCHANGES = ["Http", "Get", "Post", "Put", "Patch", "Delete"].map(
  (method) => `org.springframework.web.service.annotation.${method}Exchange`,
);
const MAPPINGS = [...REQUEST_MAPPINGS, ...EXCHANGES, EXCEPTION_HANDLER];
const SERVERS = [...CONTROLLERS, ...web("ControllerAdvice", "RestControllerAdvice")];
const FEIGN_CLIENT = "org.springframework.cloud.openfeign.FeignClient";

const BODIES = web("RequestBody", "RequestPart");
const WRITES_BODIES = web("ResponseBody", "RestController", "RestControllerAdvice");
const ENTITIES = ["Response", "Request", "Http"].map((kind) => `org.springframework.http.${kind}Entity`);
const MODEL_ATTRIBUTE = web("ModelAttribute");
const VALIDATES = [...inBoth("validation.Valid"), VALIDATED];

/** Their annotations describe or check a parameter, and leave its binding as it is. */
const DESCRIPTIVE_PACKAGES = [
  "io.swagger",
  "org.springdoc",
  "jakarta.validation",
  "javax.validation",
  "org.springframework.validation",
];

export const ENDPOINTS: Relay = {
  vocabulary: vocabulary([...MAPPINGS, ...SERVERS]),
  handoversIn: (file) => symbolsIn(file, "class").flatMap(handoversOfClass),
  maySkipConstructors: (file) => converterMaySkipConstructors(file) || handlersMapperOf(file) !== undefined,
};

function handoversOfClass(owner: ClassSymbol): Handover[] {
  const mapped = owner.members.filter((member) => member.kind === "function").filter(isMapped);
  if (mapped.length === 0) return [];
  const family = [...withAncestors(owner), ...(carries(owner, SERVERS) ? [] : subclassesOf(owner))];
  const any = (names: readonly string[]) => family.some((each) => carries(each, names));
  const isServer = any(SERVERS);
  const isFeign = any([FEIGN_CLIENT]);
  const writesBodies = any(WRITES_BODIES);
  return mapped.flatMap((symbol) => {
    if (isServer) return ofHandler(symbol, writesBodies);
    return isFeign || carries(symbol, EXCHANGES) ? ofClient(symbol) : [];
  });
}

function carries(symbol: ClassSymbol | FunctionSymbol, names: readonly string[]): boolean {
  return findMetaAnnotation(annotationsOf(symbol), names) !== undefined;
}

/** Spring also reads the annotations of the methods that a handler overrides. */
function withOverridden(symbol: FunctionSymbol): FunctionSymbol[] {
  return [symbol, ...overriddenBy(symbol).map((each) => each.symbol)];
}

function isMapped(symbol: FunctionSymbol): boolean {
  return withOverridden(symbol).some((each) => carries(each, MAPPINGS));
}

function parametersOf(symbol: FunctionSymbol): { parameter: Parameter; type: Type; uses: AnnotationUse[] }[] {
  const forms = withOverridden(symbol);
  return symbol.declaration.parameters.map((parameter, i) => ({
    parameter,
    type: resolveType(parameter.type, symbol),
    uses: forms.flatMap((each) => resolveAnnotations(each.declaration.parameters[i]?.annotations ?? [], each)),
  }));
}

function ofHandler(symbol: FunctionSymbol, writesBodies: boolean): Handover[] {
  const { file, declaration } = symbol;
  const receiver = handlersMapperOf(file);
  const given = parametersOf(symbol).flatMap(({ parameter: { nameSpan: span }, type, uses }): Handover[] => {
    const place = { file, span, isValidated: findMetaAnnotation(uses, VALIDATES) !== undefined };
    if (findMetaAnnotation(uses, BODIES) ?? isNamed(type, ...ENTITIES))
      return bodyHandovers(type, "read", { ...place, receiver, role: "a request body" });
    const target = classOf(type);
    return target && !carries(symbol, [EXCEPTION_HANDLER]) && isModelAttribute(target, uses)
      ? [{ mapper: DATA_BINDER, target, direction: "read", ...place, role: "a model attribute" }]
      : [];
  });
  const result = typeOfSymbol(symbol);
  const isBody = writesBodies || carries(symbol, WRITES_BODIES) || holdsEntity(result);
  const place = { file, span: declaration.nameSpan, receiver, role: "a response body" };
  return [...given, ...(isBody ? bodyHandovers(result, "written", place) : [])];
}

function holdsEntity(type: Type): boolean {
  return isNamed(type, ...ENTITIES) || typeArgumentsOf(type).some((each) => each.type && holdsEntity(each.type));
}

/** With no annotation, it is what Spring falls back on for a class that no resolver of the workspace supplies. */
function isModelAttribute(target: ClassSymbol, uses: readonly AnnotationUse[]): boolean {
  if (target.declaration.classKind !== "class") return false;
  if (findMetaAnnotation(uses, MODEL_ATTRIBUTE)) return true;
  if (!uses.every(({ type }) => mayBeIn(type, DESCRIPTIVE_PACKAGES))) return false;
  return !target.file.project.sourcesMentioning("supportsParameter").some((file) => file.mentions(target.name));
}

function ofClient(symbol: FunctionSymbol): Handover[] {
  const place = { file: symbol.file, span: symbol.declaration.nameSpan };
  // Feign sends a parameter with no annotation as the body.
  const sent = parametersOf(symbol).filter(({ uses }) => uses.length === 0 || findMetaAnnotation(uses, BODIES));
  return [
    ...sent.flatMap(({ type }) => bodyHandovers(type, "written", { ...place, role: "a request body" })),
    ...bodyHandovers(typeOfSymbol(symbol), "read", { ...place, role: "a response" }),
  ];
}
