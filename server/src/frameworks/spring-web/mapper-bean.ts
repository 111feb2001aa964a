/** The application's own `ObjectMapper` bean, which Spring Boot gives its handlers in place of the one that it would make. */
import { factsOf } from "../../builds";
import { annotationsOf, hasAnnotation } from "../../resolve/annotations";
import { sitesOf } from "../../resolve/code-walk";
import { typeOfSymbol } from "../../resolve/typing";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";
import { symbolsIn, type FunctionSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import type { Value } from "../common/mapper";
import { constructionOf } from "../common/mapper-values";
import { JACKSON_CALLS } from "../jackson/mapper";
import { BEAN } from "../spring/names";

const PRIMARY = "org.springframework.context.annotation.Primary";

/** With one of these, the converters may not be Boot's. */
const OWN_CONVERTERS = [
  "EnableWebMvc",
  "EnableWebFlux",
  "WebMvcConfigurationSupport",
  "MappingJackson2HttpMessageConverter",
];

/** Undefined stands for a file that may take the converters out of Boot's hands. */
const factories = factIndex<FunctionSymbol | undefined>({
  vocabulary: vocabulary([BEAN, ...OWN_CONVERTERS]),
  concerns: (file) => ["jackson", ...OWN_CONVERTERS].some((word) => file.mentions(word)),
  collect: (file) =>
    OWN_CONVERTERS.some((word) => file.mentions(word))
      ? [["", undefined]]
      : symbolsIn(file, "function")
          .filter((symbol) => hasAnnotation(symbol, BEAN) && mayMakeMapper(symbol))
          .map((symbol) => ["", symbol]),
});

function mayMakeMapper(factory: FunctionSymbol): boolean {
  if (factory.declaration.returnType) return isNamed(typeOfSymbol(factory), ...JACKSON_CALLS.classes);
  return resultsOf(factory).some((result) => constructionOf(result, JACKSON_CALLS));
}

function resultsOf(factory: FunctionSymbol): Value[] {
  const { body } = factory.declaration;
  return [...sitesOf(factory, (_, span) => span === body?.span)].filter(({ parent }) =>
    parent ? parent.expression.kind === "jump" && parent.expression.keyword === "return" : body?.kind === "expression",
  );
}

/** Where the workspace has just one, in the handler's own module, under no condition. */
export function mapperBeanFor(file: SourceFile): Value | undefined {
  const { libraries, moduleDirectory } = factsOf(file);
  const [factory, ...others] = libraries["spring-boot"].value === "yes" ? factories(file.project, "") : [];
  if (!factory?.owner || others.length > 0) return undefined;
  const home = factsOf(factory.file);
  if (home.moduleDirectory !== moduleDirectory || home.sourceSet !== "main") return undefined;
  const isAlways =
    annotationsOf(factory).every(({ type }) => isNamed(type, BEAN, PRIMARY)) &&
    annotationsOf(factory.owner).length === 1;
  const [result, other] = resultsOf(factory);
  return isAlways && result && !other ? { expression: result.expression, environment: result.environment } : undefined;
}
