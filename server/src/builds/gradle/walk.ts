/** Goes through a script in the order that Gradle would, keeping its variables, and hands each call and assignment to a reader. */
import type { Span } from "../../syntax/span";
import type { Declared } from "../module";
import { assign, bind, declareConstants, emptyClosureAt, inlineClosure } from "./bindings";
import { decide } from "./conditions";
import type {
  Argument,
  Assignment,
  Block,
  Branch,
  Chain,
  Expression,
  FunctionNode,
  Link,
  Statement,
} from "./script/nodes";
import {
  dottedName,
  evaluate,
  evaluateAll,
  exactText,
  exactTexts,
  Scope,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Place,
  type Value,
} from "./values";

export interface Context extends Place {
  /** The names of the enclosing blocks and receivers, outermost first, with their type and text arguments. */
  path: readonly string[];
  certain: boolean;
  /** Whether the code configures the project that is being read, and not another. */
  own: boolean;
  /** The functions of the build that led here. None is entered again, even by a block that runs later. */
  calls?: readonly FunctionNode[];
}

/** A call, or an assignment, which has its value as its one argument. `a.set(b)` is an assignment, and `a.add(b)` a `+=`. */
export interface Directive extends Context, Declared {
  name: string;
  operator?: string;
  arguments: readonly Argument[];
  typeNames: readonly string[];
  block?: Block;
  /** The links after this one in its chain. */
  rest: readonly Link[];
}

/** Returns true where it has dealt with the directive's block and the rest of its chain. */
export type Reader = (directive: Directive) => boolean;

export interface FunctionDefinition {
  node: FunctionNode;
  file: Place["file"];
}

/** Functions that call each other could take for ever. The largest builds need a tenth of this. */
const MAX_STEPS = 200_000;
const MAX_CALL_DEPTH = 20;

const MUTATORS = new Map([
  ["set", "="],
  ["value", "="],
  ["convention", "="],
  ["add", "+="],
  ["addAll", "+="],
]);
const SCOPE_FUNCTIONS = new Set(["apply", "run", "with", "tap"]);
const LOOPS = new Set(["forEach", "each"]);
/** Their blocks run later, for some elements, or not at all. */
const CONDITIONAL_CALLS = new Set([
  "forEach",
  "each",
  "matching",
  "filter",
  "findAll",
  "takeIf",
  "ifPresent",
  "whenReady",
  "map",
  "{",
]);
/** Their blocks have a task, a configuration or the like as the receiver. */
const ELEMENT_CALLS = new Set(
  "all configureEach withType named register create getByName whenTaskAdded eachDependency".split(" "),
);
const TASK_ACTIONS = new Set(["doLast", "doFirst"]);

export class Walker {
  private readonly functions = new Map<string, FunctionDefinition>();
  private steps = 0;

  constructor(
    private readonly reader: Reader,
    /** Where extra properties go. */
    private readonly properties: Scope,
    private readonly sharedFunctions?: ReadonlyMap<string, FunctionDefinition[]>,
  ) {}

  /** Whether some code was left out because the scripts take too many steps. */
  get gaveUp(): boolean {
    return this.steps > MAX_STEPS;
  }

  /** Says whether the statements return: surely, perhaps (undefined) or not. */
  walk(statements: readonly Statement[], outer: Context): boolean | undefined {
    for (const node of statements)
      if (node.kind === "function") this.functions.set(node.name, { node, file: outer.file });
    let context = outer;
    for (const statement of statements) {
      if (statement.kind === "return") return true;
      if (this.steps++ > MAX_STEPS) break;
      const returns = statement.kind === "choice" ? this.walkChoice(statement.branches, context) : false;
      if (returns) return true;
      if (returns === undefined) context = { ...context, certain: false };
      if (statement.kind === "chain") this.walkChain(statement, context);
      if (statement.kind === "assignment") this.walkAssignment(statement, context);
      if (statement.kind === "class") declareConstants([statement], context);
    }
    return context === outer ? false : undefined;
  }

  walkBlock(block: Block | undefined, context: Context, argument?: Value): void {
    if (!block) return;
    const scope = new Scope(context.scope);
    if (argument) scope.set(block.parameter ?? "it", argument);
    this.walk(block.statements, { ...context, scope });
  }

  private walkChoice(branches: readonly Branch[], context: Context): boolean | undefined {
    let decided = true;
    let mayReturn = false;
    for (const { condition, loop, statements } of branches) {
      if (loop && this.unrollFor(loop, statements, context)) return false;
      const holds = condition ? decide(condition, context) : true;
      if (holds === false) continue;
      if (holds && decided) return this.walk(statements, context);
      decided = false;
      if (this.walk(statements, { ...context, certain: false }) !== false) mayReturn = true;
      if (holds) break;
    }
    return mayReturn ? undefined : false;
  }

  private walkChain(chain: Chain, outer: Context): void {
    const { head, links, span } = chain;
    if (head?.kind === "choice") this.walkChoice(head.branches, outer);
    const context = { ...outer };
    for (const [i, written] of links.entries()) {
      const link = inlineClosure(written, context);
      const { name, block } = link;
      if (TASK_ACTIONS.has(name) || i > 100) return;
      const receiver = () => ({ ...chain, links: links.slice(0, i) });
      if (block && LOOPS.has(name) && this.unroll(receiver(), block, outer)) return;
      const isTaken = block && name === "takeIf" ? holdsFor(evaluate(receiver(), outer), block, outer) : undefined;
      if (isTaken === false) return;
      if (isTaken) continue;
      const subject = block && name === "let" ? evaluate(receiver(), outer) : undefined;
      if (subject && exactTexts(subject)) {
        this.walkBlock(block, { ...outer, certain: context.certain }, subject);
        return;
      }
      if (link.arguments ?? block) {
        const directive = this.directiveOf(link, links.slice(i + 1), context, {
          start: span.start,
          end: link.span.end,
        });
        if (this.setProperty(directive) || this.reader(directive)) return;
        this.call(link, context);
      }
      if (CONDITIONAL_CALLS.has(name)) context.certain = false;
      context.path = [...context.path, name, ...link.typeNames, ...namesIn(link.arguments, context)];
      if (block) this.walkBlock(block, { ...context, scope: scopeInside(link, context.scope) });
    }
  }

  private directiveOf(link: Link, rest: Link[], context: Context, span: Span): Directive {
    // Field by field, as this runs for every call in every script for every module, and two spreads are slow.
    const { file, scope, path, certain, own, calls } = context;
    const { name, typeNames, arguments: given = [], block } = link;
    const evidence = { path: file.path, span };
    const directive = {
      file,
      scope,
      path,
      certain,
      own,
      calls,
      name,
      typeNames,
      arguments: given,
      block,
      rest,
      evidence,
    };
    const operator = MUTATORS.get(name);
    const at = operator ? path.findLastIndex((step) => !SCOPE_FUNCTIONS.has(step)) : -1;
    const property = path[at];
    const isMutation = property && !/^(ext|extra|dependencies)$/.test(property);
    return isMutation ? { ...directive, name: property, path: path.slice(0, at), operator } : directive;
  }

  /** `extra.set("a", b)`, and `set("a", b)` in an `ext` block. */
  private setProperty(directive: Directive): boolean {
    const [key, value] = directive.arguments;
    if (
      !value ||
      !(directive.name === "set" || directive.operator === "=") ||
      !directive.path.concat(directive.name).some(isExtra)
    )
      return false;
    const name = exactText(evaluate(key?.value, directive));
    if (name) assign(this.properties, name, evaluate(value.value, directive), directive.certain);
    return true;
  }

  private unroll(receiver: Expression, block: Block, context: Context): boolean {
    const items = evaluate(receiver, context);
    if (!exactTexts(items)) return false;
    for (const item of items) this.walkBlock(block, context, [item]);
    return true;
  }

  /** `for (id in ids)`, where the body does not leave the loop. */
  private unrollFor(loop: Expression, statements: Statement[], context: Context): boolean {
    const [variable, items] = loop.kind === "operation" && loop.operator === "in" ? loop.operands : [];
    const parameter = variable?.kind === "chain" ? variable.links[0]?.name : undefined;
    if (!items || !parameter || statements.some(({ kind }) => kind === "choice" || kind === "return")) return false;
    return this.unroll(items, { parameter, statements, span: loop.span }, context);
  }

  /** Follows a call of a function that the build defines. Of several with one name, any may be meant. */
  private call({ name, block, arguments: all = [] }: Link, context: Context): void {
    const { calls = [] } = context;
    const local = this.functions.get(name);
    const defined = local ? [local] : (this.sharedFunctions?.get(name) ?? []);
    if (defined.length === 0 || name === "apply") return;
    const candidates = defined.filter(({ node }) => !calls.includes(node));
    if (calls.length >= MAX_CALL_DEPTH) this.steps = Infinity;
    for (const { node, file } of candidates) {
      const scope = new Scope(context.scope);
      node.parameters.forEach((parameter, i) => {
        const isLast = i === node.parameters.length - 1;
        const given = all.filter((each, j) => (each.name ? each.name === parameter : j === i || (isLast && j > i)));
        scope.set(parameter, given.length > 0 ? evaluateAll(given, context) : UNKNOWN_VALUE);
        // The block itself is walked where it is written.
        if (isLast && block && given.length === 0) scope.define(parameter, emptyClosureAt(block.span));
      });
      const certain = context.certain && candidates.length === 1;
      this.walk(node.statements, { ...context, file, scope, certain, calls: [...calls, node] });
    }
  }

  /** The scopes beyond the properties are shared with other projects, and so are never written to. */
  private holderOf(name: string, scope: Scope): Scope | undefined {
    // A project's name and place are fixed by now: `name = "…"` is about a repository, a task or the like.
    if (/^(name|path|projectDir)$/.test(name) && !scope.definitionOf(name)) return undefined;
    const [root = name] = name.split(".");
    return scope.holderOf(name, this.properties) ?? scope.holderOf(`${root}.`, this.properties);
  }

  private walkAssignment({ target, operator, value, declares, span }: Assignment, context: Context): void {
    const names = target.links.flatMap((link) => [link.name, ...namesIn(link.arguments, context)]);
    const name = dottedName(target.links, context);
    const closure = value.kind === "chain" && value.links[0]?.name === "{" ? value.links[0].block : undefined;
    if (closure) {
      const node: FunctionNode = {
        kind: "function",
        name,
        parameters: [closure.parameter ?? "it"],
        statements: closure.statements,
        span,
      };
      this.functions.set(name, { node, file: context.file });
      (declares ? context.scope : this.properties).define(name, value);
      return;
    }
    if (value.kind === "chain" && value.links.some(({ block }) => block)) {
      this.walkChain(value, { ...context, path: declares ? [...context.path, ...names] : context.path });
    }
    const delegate = operator === "by" && value.kind === "chain" ? value.links.at(-1) : undefined;
    // `val version: String by project` only declares a property that is set elsewhere.
    if (delegate && !(delegate.name === "extra" && (delegate.arguments ?? delegate.block))) return;
    const isProperty = delegate ?? (!declares && [...context.path, ...names].some(isExtra));
    const holder = isProperty ? this.properties : declares ? context.scope : this.holderOf(name, context.scope);
    if (holder && !name.includes(UNKNOWN)) {
      if (operator === "=" || delegate) bind(holder, name, value, { ...context, certain: context.certain || declares });
      else holder.set(name, UNKNOWN_VALUE);
      if (declares) holder.define(name, value);
    }
    if (declares || isProperty) return;
    const evidence = { path: context.file.path, span };
    const path = [...context.path, ...names.slice(0, -1)];
    this.reader({
      ...context,
      path,
      name: names.at(-1) ?? "",
      operator,
      arguments: [{ value }],
      typeNames: [],
      rest: [],
      evidence,
    });
  }
}

/** Decides a block of one condition about its parameter. */
function holdsFor(value: Value, { parameter = "it", statements }: Block, place: Place): boolean | undefined {
  const [condition, second] = statements;
  if (second || (condition?.kind !== "chain" && condition?.kind !== "operation")) return undefined;
  const scope = new Scope(place.scope);
  scope.set(parameter, value);
  return decide(condition, { ...place, scope });
}

/** In the block of a task or a configuration, `name` is no longer the project's. */
function scopeInside({ name, block }: Link, outer: Scope): Scope {
  const isLoop = CONDITIONAL_CALLS.has(name);
  if (!isLoop && !ELEMENT_CALLS.has(name)) return outer;
  const scope = new Scope(outer);
  const element = block?.parameter ?? "it";
  for (const hidden of [element, `${element}.name`, `${element}.path`, ...(isLoop ? [] : ["name", "path"])]) {
    scope.set(hidden, UNKNOWN_VALUE);
  }
  return scope;
}

function isExtra(name: string): boolean {
  return name === "ext" || name === "extra";
}

/** What arguments add to a path: `named("compileKotlin")`, `withType(KotlinCompile)`. */
function namesIn(all: readonly Argument[] | undefined, place: Place): string[] {
  return (all ?? []).flatMap(({ value }) => {
    const text = exactText(evaluate(value, place));
    return text ?? (value.kind === "chain" ? value.links.map(({ name }) => name) : []);
  });
}
