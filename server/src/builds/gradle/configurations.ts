/** Which of a project's configurations reach a compilation or its run, by their names or through `extendsFrom`. */
import type { Expression } from "./script/nodes";
import { evaluate, exactText, type Place } from "./values";
import type { Directive } from "./walk";

/** Annotation processors and tools have others. */
const CLASSPATH =
  /(^i|I)mplementation$|(^a|A)pi$|(^c|C)ompile(Only|Classpath)?$|(^r|R)untime(Only|Classpath)?$|^(developmentOnly|testAndDevelopmentOnly|optional|provided|shadow)$/;

/** The steps that lead to a configuration, or go on with it, and name none. */
const ACCESS =
  /^(configurations|named|get|getAt|getByName|findByName|getting|existing|create|maybeCreate|creating|register|registering|configure|apply|run|with|let|also|it|this|project)$/;

/** The steps that stand for configurations whose names are not written out. */
const INDIRECT = /^(all|configureEach|matching|filter|forEach|each)$|ConfigurationName$/;

/** An undefined name could not be read, and may be any. */
interface Extension {
  heir: string | undefined;
  base: string | undefined;
  certain: boolean;
}

export function isClasspath(configuration: string): boolean {
  return CLASSPATH.test(configuration);
}

export class Configurations {
  private readonly extensions: Extension[] = [];

  read(directive: Directive): void {
    const { name, path, certain } = directive;
    if (/^(setE|e)xtendsFrom$/.test(name)) {
      const heir = nameAmong(path, directive);
      for (const { value } of directive.arguments)
        this.extensions.push({ heir, base: nameIn(value, directive), certain });
    } else if (/^(compile|runtime)Classpath$/.test(name) && directive.operator && path.includes("sourceSets")) {
      this.extensions.push({ heir: path.includes("main") ? name : "testImplementation", base: undefined, certain });
    }
  }

  /** The configurations of a classpath through which this one's dependencies get there, and whether they surely do. */
  classpathsOf(configuration: string): [string, boolean][] {
    const reached = new Map([[configuration, true]]);
    for (const [name, isSure] of reached) {
      if (isClasspath(name)) continue;
      for (const { heir, base, certain } of this.extensions.filter(({ base = name }) => base === name)) {
        const next = heir ?? "implementation";
        if (!reached.get(next)) reached.set(next, isSure && certain && heir !== undefined && base !== undefined);
      }
    }
    return [...reached].filter(([name]) => isClasspath(name));
  }
}

/** A variable may hold a configuration of another name. */
export function configurationNamed(name: string, place: Place): string {
  const definition = place.scope.definitionOf(name);
  const steps = definition ? stepsOf(definition, place) : [];
  return (steps.includes("configurations") ? lastNameAmong(steps) : undefined) ?? name;
}

function nameIn(expression: Expression, place: Place): string | undefined {
  return nameAmong(stepsOf(expression, place), place);
}

function nameAmong(steps: readonly string[], place: Place): string | undefined {
  const name = lastNameAmong(steps);
  return name && configurationNamed(name, place);
}

function lastNameAmong(steps: readonly string[]): string | undefined {
  const name = steps.findLast((step) => !ACCESS.test(step));
  return name === undefined || name === "" || INDIRECT.test(name) ? undefined : name;
}

/** An argument that cannot be read is an empty step. */
function stepsOf(expression: Expression, place: Place): string[] {
  if (expression.kind !== "chain") return [];
  return expression.links.flatMap(({ name, arguments: all = [] }) => [
    name,
    ...all.map(({ value }) => exactText(evaluate(value, place)) ?? ""),
  ]);
}
