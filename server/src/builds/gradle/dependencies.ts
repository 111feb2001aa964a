/** Reads the entries of `dependencies` blocks. */
import { importBom, pinVersion } from "../boms";
import type { Evidence } from "../facts";
import { knownArtifact } from "../known-artifacts";
import { addProcessor, plainVersion, type Declared, type Module } from "../module";
import { configurationNamed, Configurations, isClasspath } from "./configurations";
import type { Argument } from "./script/nodes";
import type { GradleBuild } from "./settings";
import { evaluate, exactText, joined, PLATFORM, UNKNOWN, UNKNOWN_VALUE, type Text, type Value } from "./values";
import type { Directive } from "./walk";

const PROCESSORS = /^(kapt|ksp)|^annotationProcessor$/;

/** Within `dependencies`, these blocks declare none. */
const RULE_BLOCKS = /^(constraints|components|modules|dependencyManagement)$/;

/** What a test suite calls to get a framework. */
const SUITE_FRAMEWORKS = /^use(JUnit|JUnitJupiter|KotlinTest|Spock|TestNG)$/;

interface Entry extends Declared {
  configuration: string;
  notations: Value;
  /** It stands in the block of a test source set or suite. */
  inTests: boolean;
}

/** The libraries or projects that a directive names, with their configuration. */
export function notationsOf(directive: Directive): { configuration: string; notations: Value } {
  const isAdd = /^add(Provider(Convertible)?)?$/.test(directive.name);
  const configuration = isAdd
    ? (exactText(evaluate(directive.arguments[0]?.value, directive)) ?? UNKNOWN)
    : directive.name;
  const all = directive.arguments.slice(isAdd ? 1 : 0);
  const values = all.map(({ value }) => evaluate(value, directive));
  const named = (name: string) => values[all.findIndex((each: Argument) => each.name === name)] ?? [{ text: UNKNOWN }];
  if (all.some(({ name }) => name === "group"))
    return { configuration, notations: joined(["group", "name", "version"].map(named), ":") };
  const areParts = values.length > 1 && exactText(values[0])?.includes(":") === false;
  return { configuration, notations: areParts ? joined(values, ":") : values.flat() };
}

export class DependencyReader {
  private readonly configurations = new Configurations();
  /** They wait for the end, as a configuration may be extended after it is filled. */
  private readonly entries: Entry[] = [];

  constructor(
    private readonly module: Module,
    private readonly build: GradleBuild,
  ) {}

  read(directive: Directive): void {
    const { name, path, certain, evidence } = directive;
    const inBlock = path.includes("dependencies");
    this.configurations.read(directive);
    if (name === "exclude" && (inBlock || path.includes("configurations"))) this.readExclusion(directive);
    else if (name === "mavenBom") this.readBoms(notationsOf(directive).notations, certain, evidence);
    else if (/^(force|forcedModules|dependency)$/.test(name) || (inBlock && path.includes("constraints")))
      this.readVersion(directive);
    else if (SUITE_FRAMEWORKS.test(name) && path.includes("suites"))
      this.module.unreadDependencies.push({ testOnly: true, evidence });
    else if (addsToConfiguration(directive))
      this.entries.push({
        configuration: UNKNOWN,
        notations: UNKNOWN_VALUE,
        inTests: path.some(isOfTests),
        certain,
        evidence,
      });
    else if (inBlock && !directive.operator && !path.some((step) => RULE_BLOCKS.test(step))) {
      // A loop or a scope function may stand between the block and its entries.
      if (path.at(-1) !== "dependencies" && !isClasspath(name) && name !== "add") return;
      const { configuration, notations } = notationsOf(directive);
      this.entries.push({
        configuration: configurationNamed(configuration, directive),
        notations,
        inTests: path.some(isOfTests),
        certain,
        evidence,
      });
    }
  }

  finish(): void {
    for (const entry of this.entries) {
      const { configuration, notations } = entry;
      for (const { text } of PROCESSORS.test(configuration) ? notations : [])
        addProcessor(this.module, exactText([{ text: text.split(":")[1] ?? text }]), entry);
      const classpaths =
        configuration === UNKNOWN ? [[UNKNOWN, true] as const] : this.configurations.classpathsOf(configuration);
      for (const [name, isSure] of classpaths)
        this.declare({ ...entry, configuration: name, certain: entry.certain && isSure });
    }
  }

  private declare({ configuration, notations, inTests, certain, evidence }: Entry): void {
    const { module } = this;
    const testOnly = inTests || isOfTests(configuration);
    const isPrivate = /^(compileOnly|compileClasspath|runtimeClasspath|developmentOnly|optional|provided)$/.test(
      configuration,
    );
    for (const notation of notations) {
      const { group, artifact, version } = coordinatesOf(notation);
      const directory = group === "" ? directoryOfProject(notation.text, this.build) : undefined;
      if (notation.text.startsWith(PLATFORM)) this.readBoms([notation], certain && !testOnly, evidence);
      else if (directory !== undefined) module.moduleDependencies.push({ directory, testOnly, certain, evidence });
      else if (group === "" || (group + artifact).includes(UNKNOWN))
        module.unreadDependencies.push({ testOnly, evidence });
      else module.dependencies.push({ group, artifact, version, testOnly, isPrivate, certain, evidence });
    }
  }

  private readBoms(notations: Value, certain: boolean, evidence: Evidence): void {
    for (const notation of notations) importBom(this.module, { ...coordinatesOf(notation), certain, evidence });
  }

  /** `force` and Spring's dependency management set a version. A constraint only raises it. */
  private readVersion(directive: Directive): void {
    const { path, certain, evidence } = directive;
    for (const notation of certain ? notationsOf(directive).notations : []) {
      const coordinates = coordinatesOf(notation);
      const library = knownArtifact(coordinates).is;
      if (!path.includes("constraints")) pinVersion(this.module, { ...coordinates, evidence });
      else if (library && coordinates.version) this.module.leastVersions[library] = coordinates.version;
    }
  }

  private readExclusion(directive: Directive): void {
    const part = (name: string, position: number) => {
      const argument = directive.arguments.find((each, i) => (each.name ? each.name === name : i === position));
      return exactText(evaluate(argument?.value, directive)) ?? "";
    };
    this.module.exclusions.push({ group: part("group", 0), artifact: part("module", 1) });
  }
}

/** `configurations.api.dependencies.add(…)`, and `withDependencies { add(…) }`. */
function addsToConfiguration({ name, path, arguments: all }: Directive): boolean {
  const isOnSet = /^add(All)?(Later)?$/.test(name) && all.length === 1 && path.at(-1) === "dependencies";
  return (isOnSet || name === "withDependencies") && path.some(isClasspath);
}

function isOfTests(name: string): boolean {
  return /^test(?!AndDev)|[a-z]Test/.test(name);
}

function coordinatesOf({ text }: Text): { group: string; artifact: string; version?: string } {
  const [group = "", artifact = UNKNOWN, version] = text.replace(PLATFORM, "").replace(/@\w+$/, "").split(":");
  return { group, artifact, version: plainVersion(version?.replace(/!!$/, "")) };
}

/** Finds `:core:data-test` by that path, or by its accessor's, `:core:dataTest`. */
function directoryOfProject(path: string, { projects }: GradleBuild): string | undefined {
  const plain = (text: string) => text.replace(/[-_]/g, "").toLowerCase();
  const sought = plain(path);
  return (projects.get(path) ?? [...projects.values()].find((each) => plain(each.path) === sought))?.directory;
}
