/** The classes that Spring Data Redis stores as JSON: through a serializer, a template or a cache. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { annotationArgument, annotationsOf, findMetaAnnotation } from "../../resolve/annotations";
import { sitesIn, type Site } from "../../resolve/code-walk";
import { classLiteralType } from "../../resolve/constants";
import { typeOfSymbol } from "../../resolve/typing";
import { calleeName } from "../../resolve/uses/usages";
import { factIndex } from "../../store/fact-index";
import { SourceFile } from "../../store/files";
import { memoize } from "../../store/memo";
import type { Project } from "../../store/project";
import { symbolsIn } from "../../store/symbols";
import { isNamed, typeArgumentsOf, type Type } from "../../store/types";
import { vocabulary } from "../../store/vocabulary";
import { dottedName, type Expression } from "../../syntax/expressions";
import { BOTH_WAYS, handoversOf, payloadClassesIn, type Generation, type Handover, type Relay } from "../common/mapper";
import type { Framework } from "../framework";
import { JACKSON } from "../jackson/mapper";

/** With the generation of Jackson that each is for. */
const SERIALIZERS = new Map<string, Generation>([
  ["GenericJackson2JsonRedisSerializer", 2],
  ["Jackson2JsonRedisSerializer", 2],
  ["GenericJacksonJsonRedisSerializer", 3],
  ["JacksonJsonRedisSerializer", 3],
]);
const SERIALIZER_WORDS = vocabulary([...SERIALIZERS.keys(), "RedisSerializer"]);

/** Before this release, `RedisSerializer.json()` makes a plain `GenericJackson2JsonRedisSerializer`. */
const JSON_SHORTCUT_KNOWS_KOTLIN = "4.0";

const TEMPLATES = ["RedisTemplate", "ReactiveRedisTemplate"].map(
  (name) => `org.springframework.data.redis.core.${name}`,
);
const CACHED = ["Cacheable", "CachePut"].map((name) => `org.springframework.cache.annotation.${name}`);

/** Code that changes a serializer's mapper after it is made. */
const SETS_MAPPER = /\bsetObjectMapper\b|\.configure\s*[({]/;

/** With one of these in the workspace, a cache may not be in Redis. */
const OTHER_CACHES = ["Caffeine", "ConcurrentMap", "Composite", "Simple", "JCache", "EhCache"].map(
  (kind) => `${kind}CacheManager`,
);

interface Serializer {
  made: Pick<Handover, "mapper" | "plainMapper" | "generation" | "file" | "span">;
  /** The classes that it, or the template that it is set on, is declared for. */
  types: Type[];
  /** The declaration that makes it sets the values' serializer of a cache. */
  isForCache: boolean;
}

const serializersIn = memoize((file: SourceFile): Serializer[] =>
  [...sitesIn(file, (code) => /JsonRedisSerializer|RedisSerializer\.json/.test(code))].flatMap(
    (site) => serializerAt(site, file) ?? [],
  ),
);

function serializerAt({ expression, environment: { scope } }: Site, file: SourceFile): Serializer | undefined {
  const generation = isPlainShortcut(expression, file) ? 2 : SERIALIZERS.get(calleeName(expression) ?? "");
  if (!generation || (expression.kind !== "call" && expression.kind !== "new") || scope instanceof SourceFile)
    return undefined;
  const given = expression.arguments.map(({ value }) => ({ value, type: classLiteralType(value, scope) }));
  const isPlain = given.every(({ value, type }) => value.kind === "literal" || type.kind !== "unknown");
  const place = { file, span: expression.span };
  const result = scope.kind === "function" || scope.kind === "property" ? typeOfSymbol(scope) : undefined;
  const held = result && isNamed(result, ...TEMPLATES) ? typeArgumentsOf(result)[1]?.type : undefined;
  const plainMapper = isPlain && !SETS_MAPPER.test(file.text) ? place : undefined;
  return {
    made: { mapper: JACKSON, generation, plainMapper, ...place },
    types: [...given.map(({ type }) => type), ...(held ? [held] : [])],
    isForCache: file.slice(scope.declaration.span).includes("serializeValuesWith"),
  };
}

function isPlainShortcut(expression: Expression, file: SourceFile): boolean {
  const name = expression.kind === "call" ? dottedName(expression.callee)?.slice(-2).join(".") : undefined;
  if (name !== "RedisSerializer.json") return false;
  return isBefore(factsOf(file).libraries["spring-redis"].version, JSON_SHORTCUT_KNOWS_KOTLIN);
}

/** Undefined stands for a cache that is set up in another way. */
const cacheSetups = factIndex<Serializer | undefined>({
  outlineOnly: true,
  concerns: (file) => ["serializeValuesWith", ...OTHER_CACHES].some((name) => file.mentions(name)),
  collect(file) {
    const found = SERIALIZER_WORDS.occursIn(file) ? serializersIn(file).filter((each) => each.isForCache) : [];
    const isAll = found.length > 0 && !OTHER_CACHES.some((name) => file.mentions(name));
    return [...found, ...(isAll ? [] : [undefined])].map((each) => ["", each]);
  },
});

/** The one that stands for all caches, where all hold JSON. It is plain only if each is. */
function cacheSerializerOf(project: Project): Serializer["made"] | undefined {
  const setups = cacheSetups(project, "");
  if (setups.includes(undefined)) return undefined;
  return (setups.find((each) => !each?.made.plainMapper) ?? setups[0])?.made;
}

const TYPED_SERIALIZERS: Relay = {
  vocabulary: SERIALIZER_WORDS,
  handoversIn: (file) =>
    serializersIn(file).flatMap(({ made, types }) =>
      handoversOf(types.flatMap(payloadClassesIn), BOTH_WAYS, { ...made, role: "a value in Redis" }),
    ),
  maySkipConstructors: () => true,
};

const CACHED_RESULTS: Relay = {
  vocabulary: vocabulary(CACHED),
  handoversIn(file) {
    const made = cacheSerializerOf(file.project);
    if (!made) return [];
    return symbolsIn(file, "function").flatMap((symbol) => {
      const cached = findMetaAnnotation(annotationsOf(symbol), CACHED);
      if (!cached || ["cacheManager", "cacheResolver"].some((name) => annotationArgument(cached.match, name)))
        return [];
      const place = { ...made, file, span: cached.use.syntax.span, role: "a value cached in Redis" };
      return handoversOf(payloadClassesIn(typeOfSymbol(symbol)), BOTH_WAYS, place);
    });
  },
  maySkipConstructors: (file) => cacheSerializerOf(file.project) !== undefined,
};

export const springDataRedis: Framework = { name: "Spring Data Redis", relays: [TYPED_SERIALIZERS, CACHED_RESULTS] };
