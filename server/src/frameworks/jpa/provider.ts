/** What reads the JPA annotations in a module. Several libraries borrow them without being JPA. */
import { factsOf } from "../../builds";
import { isBefore } from "../../builds/versions";
import { factIndex } from "../../store/fact-index";
import type { SourceFile } from "../../store/files";

/** They keep no session and make no proxies, and build objects in ways of their own. */
const BORROWERS = /^(io\.micronaut\.data|io\.ebean|io\.requery|tk\.mybatis|com\.j256\.ormlite)$/;

/** True also where the build names no provider: an application server, or a module downstream, then brings one. */
export function isManagedByJpa(file: SourceFile): boolean {
  const { libraries, dependencies } = factsOf(file);
  if (libraries.hibernate.value === "yes") return true;
  const isBorrowed =
    libraries["micronaut-data"].value === "yes" ||
    dependencies.some(({ group }) => BORROWERS.test(group)) ||
    usesMicronautDataAlone(file);
  return !isBorrowed;
}

/** For a build whose dependencies cannot be read, the module's code tells. */
function usesMicronautDataAlone(file: SourceFile): boolean {
  const withHibernate = micronautDataUses(file.project, moduleKeyOf(file));
  return withHibernate.length > 0 && !withHibernate.includes(true);
}

const micronautDataUses = factIndex<boolean>({
  outlineOnly: true,
  concerns: ({ text }) => text.includes("io.micronaut.data."),
  collect: (file) => [[moduleKeyOf(file), /io\.micronaut\.data\.(hibernate|jpa)\./.test(file.text)]],
});

/** These load lazily by rewriting the entity's own bytecode, not by a subclass. */
const OTHER_PROVIDERS = /^(org\.eclipse\.persistence|org\.apache\.openjpa|org\.datanucleus)$/;

export function mayUseHibernate(file: SourceFile): boolean {
  const { libraries, dependencies } = factsOf(file);
  const hasOther = dependencies.some(
    ({ group, artifact }) => OTHER_PROVIDERS.test(group) && !/moxy|persistence$/.test(artifact),
  );
  return libraries.hibernate.value === "yes" || (isManagedByJpa(file) && !hasOther);
}

/** From this version, Hibernate's enhancer removes `final` and adds a missing no-argument constructor. */
const ENHANCER_REPAIRS = "8.0";

export function mayBeRepairedByEnhancer(file: SourceFile): boolean {
  const { hibernate, "hibernate-enhancement": enhancement } = factsOf(file).libraries;
  return (
    enhancement.value !== "no" && hibernate.version !== undefined && !isBefore(hibernate.version, ENHANCER_REPAIRS)
  );
}

/** The module's folder. All files that no build governs count as one module. */
export function moduleKeyOf(file: SourceFile): string {
  return factsOf(file).moduleDirectory ?? "";
}
