/** Whether Spring Boot fills a class through its constructor or through its setters. */
import { isBefore } from "../../builds/versions";
import { hasAnnotation } from "../../resolve/annotations";
import { membersOf, type ClassSymbol } from "../../store/symbols";
import { isNamed } from "../../store/types";
import { error, type UniqueAnnotation } from "../common/unique-annotation";
import { isComponent } from "../spring/beans";
import { AUTOWIRED } from "../spring/names";
import { springReleaseOf } from "../spring/version";

const CONSTRUCTOR_BINDING = "org.springframework.boot.context.properties.bind.ConstructorBinding";
const OLD_CONSTRUCTOR_BINDING = "org.springframework.boot.context.properties.ConstructorBinding";
export const CONSTRUCTOR_BINDINGS = [CONSTRUCTOR_BINDING, OLD_CONSTRUCTOR_BINDING];

/** From this release, a lone constructor needs no annotation, and Boot looks for one on each JVM constructor. */
const BOOT_DEDUCES_CONSTRUCTOR = "3.0";

/** The Spring of that release. A stray version on one of Boot's artifacts does not move it. */
const SPRING_OF_THAT_BOOT = "6.0";

/** For a class that Boot makes the object of. Undefined where that rests on an unknown version, or on a choice among constructors. */
export function bindMethodOf(symbol: ClassSymbol): "constructor" | "setters" | undefined {
  const constructors = membersOf(symbol, "constructor");
  if ([symbol, ...constructors].some((each) => hasAnnotation(each, ...CONSTRUCTOR_BINDINGS))) return "constructor";
  const { version } = springReleaseOf(symbol.file);
  if (isBefore(version, SPRING_OF_THAT_BOOT) || isComponent(symbol) || !takesArguments(symbol)) return "setters";
  const [only, other] = constructors;
  if (!only || other || version === undefined) return undefined;
  return hasAnnotation(only, AUTOWIRED) ? "setters" : "constructor";
}

export function takesArguments(symbol: ClassSymbol): boolean {
  return membersOf(symbol, "constructor").some(({ declaration }) => declaration.parameters.length > 0);
}

export const CONSTRUCTOR_BINDING_ONCE: UniqueAnnotation = {
  annotations: CONSTRUCTOR_BINDINGS,
  on: "constructor",
  judge({ match, carriers, libraries }) {
    const { version } = libraries["spring-boot"];
    const isOld = version === undefined || isBefore(version, BOOT_DEDUCES_CONSTRUCTOR);
    if (isOld && !isNamed(match.type, CONSTRUCTOR_BINDING)) return undefined;
    const text = carriers.some(({ parameters }) => parameters.length === 0)
      ? "declares @ConstructorBinding on a no-args constructor"
      : "has more than one @ConstructorBinding constructor";
    return error(`Spring Boot fails to start with "${text}"`);
  },
};
