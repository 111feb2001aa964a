import type { Range, Tokens } from "../lexical/tokens";
import { checkNesting } from "../limits";
import { NONE } from "../none";
import type { ContextParameter, TypeArgumentReference, TypeParameter, TypeReference } from "../records";
import { annotationsOf, segmentsOf } from "./annotations";
import { isLabelDefinition } from "./code-extent";
import { MISSING, skipAnnotation, skipDottedName, skipType, skipTypeModifier, type AnnotationLayout } from "./extents";
import type { KotlinGrammar, Shape } from "./grammar";
import { readPrefix } from "./prefix";
import { typeSkeleton, type Skeleton } from "./skeleton";

const TYPE_SHAPES = new Set(["user_type", "function_type", "parenthesized_type"]);

export function isTypeShape(shape: Shape): boolean {
  return TYPE_SHAPES.has(shape.type);
}

export function childOf(shape: Shape | undefined, type: string): Shape | undefined {
  return shape?.children.find((child) => child.type === type);
}

/** A dotted name, perhaps nullable, which needs no grammar. */
export function isPlainType(tokens: Tokens, { from, to }: Range): boolean {
  return tokens.isName(from) && skipDottedName(tokens, from) === (tokens.kind(to - 1) === "?" ? to - 1 : to);
}

/** A type that is not part of a signature's skeleton. */
export function readType(grammar: KotlinGrammar, tokens: Tokens, range: Range, depth = 0): TypeReference {
  const { from, to } = range;
  const span = tokens.span(from, to);
  if (isPlainType(tokens, range)) {
    const nullable = tokens.kind(to - 1) === "?";
    return { kind: "named", name: segmentsOf(tokens, from, nullable ? to - 1 : to), arguments: NONE, nullable, span };
  }
  const skeleton = typeSkeleton(tokens, range);
  const type = childOf(grammar.shapeOf(skeleton.text), "variable_declaration")?.children.find(isTypeShape);
  if (type) return new TypeReader(grammar, skeleton, depth).type(type);
  return { kind: "unread", nullable: false, span };
}

/** The list of a `context(…)`, from its opening parenthesis. */
export function readContext(grammar: KotlinGrammar, tokens: Tokens, open: number, depth = 0): ContextParameter[] {
  const parameters: ContextParameter[] = [];
  let at = open;
  do {
    const name = readPrefix(tokens, at + 1).end;
    const isNamed = tokens.isName(name) && tokens.kind(name + 1) === ":";
    const from = isNamed || isLabelDefinition(tokens, name) ? name + 2 : at + 1;
    at = skipType(tokens, from);
    if (at === MISSING) break;
    const type = readType(grammar, tokens, { from, to: at }, depth + 1);
    parameters.push({ name: isNamed ? tokens.name(name) : undefined, type });
  } while (tokens.kind(at) === ",");
  return parameters;
}

/** Makes records of the types in a skeleton's tree, with what the skeleton left out put back from the tokens. */
export class TypeReader {
  private readonly tokens: Tokens;

  constructor(
    private readonly grammar: KotlinGrammar,
    private readonly skeleton: Skeleton,
    private depth = 0,
  ) {
    this.tokens = skeleton.tokens;
  }

  /** The type among a node's children. */
  typeIn(parent: Shape): TypeReference {
    return this.type(parent.children.find(isTypeShape) ?? parent);
  }

  type(shape: Shape, start = this.skeleton.takeCut(this.firstToken(shape))): TypeReference {
    checkNesting(++this.depth);
    const type = this.bareType(shape);
    this.depth--;
    const first = this.firstToken(shape);
    if (start < first) this.addModifiers(type, start, first);
    return type;
  }

  /** The type parameters of a declaration, with the bounds of its `where` clause. */
  typeParameters(declaration: Shape): readonly TypeParameter[] {
    const { tokens } = this;
    const list = childOf(declaration, "type_parameters");
    if (!list) return NONE;
    const constraints = childOf(declaration, "type_constraints")?.children ?? [];
    return list.children.map((shape) => {
      const nameToken = this.firstToken(shape);
      const name = tokens.name(nameToken);
      const start = this.skeleton.takeCut(nameToken);
      const modifiers = this.modifierKinds(start, nameToken);
      const constraining = constraints.filter((constraint) => tokens.name(this.firstToken(constraint)) === name);
      const bounds = [...(shape.children.some(isTypeShape) ? [shape] : []), ...constraining].map((it) =>
        this.typeIn(it),
      );
      const span = tokens.span(start, Math.max(nameToken + 1, skipBound(tokens, nameToken + 1)));
      return { name, bounds, variance: varianceIn(modifiers), reified: modifiers.includes("reified"), span };
    });
  }

  private bareType(shape: Shape): TypeReference {
    const { tokens } = this;
    const first = this.firstToken(shape);
    if (shape.type === "function_type") return this.functionType(shape, first);

    let end = this.skeleton.tokenAt(shape.end - 1) + 1;
    const isIntersection = tokens.kind(end) === "&";
    if (isIntersection) end = skipDottedName(tokens, end + 1);
    const nullable = tokens.kind(end) === "?";
    while (tokens.kind(end) === "?") end++;
    const span = tokens.span(first, end);

    if (shape.type === "parenthesized_type") {
      const inner = this.typeIn(shape);
      return { ...inner, nullable: nullable || inner.nullable, span };
    }
    if (shape.type !== "user_type") return { kind: "unread", nullable, span };
    const segments = shape.children.filter((child) => child.type === "identifier");
    const name = segments.map((segment) => tokens.name(this.firstToken(segment)));
    const last = shape.children.at(-1);
    const typeArguments = last?.type === "type_arguments" ? last.children.map((it) => this.typeArgument(it)) : NONE;
    const type: TypeReference = { kind: "named", name, arguments: typeArguments, nullable, span };
    if (isIntersection) type.definitelyNonNull = true;
    return type;
  }

  private functionType(shape: Shape, first: number): TypeReference {
    const list = childOf(shape, "function_type_parameters");
    const [head] = shape.children;
    const returnType = this.type(shape.children.at(-1) ?? shape);
    return {
      kind: "function",
      suspend: false,
      annotations: [],
      contextTypes: [],
      receiver: head && head !== list ? this.type(head) : undefined,
      parameters: (list?.children ?? []).map((child) => (isTypeShape(child) ? this.type(child) : this.typeIn(child))),
      returnType,
      nullable: false,
      span: { start: this.tokens.span(first).start, end: returnType.span.end },
    };
  }

  private typeArgument(projection: Shape): TypeArgumentReference {
    const shape = projection.children.find(isTypeShape);
    if (!shape) return {};
    const first = this.firstToken(shape);
    const start = this.skeleton.takeCut(first);
    const variance = start < first ? varianceIn(this.modifierKinds(start, first)) : undefined;
    if (!variance) return { type: this.type(shape, start) };
    return { variance, type: this.type(shape, this.tokens.kind(start) === variance ? start + 1 : first) };
  }

  private addModifiers(type: TypeReference, from: number, to: number): void {
    const { tokens } = this;
    type.span.start = tokens.span(from).start;
    if (type.kind !== "function" && type.kind !== "named") return;
    const annotations: AnnotationLayout[] = [];
    for (let at = from; at < to; at = skipTypeModifier(tokens, at)) {
      const kind = tokens.kind(at);
      if (kind === "@") skipAnnotation(tokens, at, "type", annotations);
      else if (type.kind === "function" && kind === "suspend") type.suspend = true;
      else if (type.kind === "function" && kind === "context") {
        type.contextTypes = readContext(this.grammar, tokens, at + 1, this.depth).map((parameter) => parameter.type);
      }
    }
    if (annotations.length > 0) type.annotations = [...annotationsOf(tokens, annotations), ...(type.annotations ?? [])];
  }

  private modifierKinds(from: number, to: number): string[] {
    const kinds: string[] = [];
    for (let at = from; at < to; at = skipTypeModifier(this.tokens, at)) kinds.push(this.tokens.kind(at));
    return kinds;
  }

  private firstToken(shape: Shape): number {
    return this.skeleton.tokenAt(shape.start);
  }
}

function varianceIn(modifiers: string[]): "in" | "out" | undefined {
  return modifiers.find((modifier) => modifier === "in" || modifier === "out");
}

function skipBound(tokens: Tokens, at: number): number {
  return tokens.kind(at) === ":" ? skipType(tokens, at + 1) : at;
}
