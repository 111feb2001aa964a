/** Plugins that a script applies by their classes. */
import type { ProjectFile } from "../../store/files";

const KOTLIN = "org.jetbrains.kotlin";

/** By the start of their packages, the classes of the plugins that do something, with their ids. */
const CLASSES: readonly [string, Partial<Record<string, string>>][] = [
  [
    KOTLIN,
    {
      KotlinPluginWrapper: `${KOTLIN}.jvm`,
      KotlinPlatformJvmPlugin: `${KOTLIN}.jvm`,
      KotlinAndroidPluginWrapper: `${KOTLIN}.android`,
      KotlinMultiplatformPluginWrapper: `${KOTLIN}.multiplatform`,
      SpringGradleSubplugin: `${KOTLIN}.plugin.spring`,
      AllOpenGradleSubplugin: `${KOTLIN}.plugin.allopen`,
      KotlinJpaSubplugin: `${KOTLIN}.plugin.jpa`,
      NoArgGradleSubplugin: `${KOTLIN}.plugin.noarg`,
      SerializationGradleSubplugin: `${KOTLIN}.plugin.serialization`,
      ParcelizeSubplugin: `${KOTLIN}.plugin.parcelize`,
      Kapt3GradleSubplugin: `${KOTLIN}.kapt`,
    },
  ],
  ["org.springframework.boot", { SpringBootPlugin: "org.springframework.boot" }],
  ["io.spring.gradle", { DependencyManagementPlugin: "io.spring.dependency-management" }],
  ["com.android.build", { AppPlugin: "com.android.application", LibraryPlugin: "com.android.library" }],
  ["org.gradle", { JavaGradlePluginPlugin: "java-gradle-plugin" }],
];

/** A class's name as the file's imports qualify it. It stays simple under a star import, or one of Gradle's own. */
export function qualifiedIn(file: ProjectFile, written: string): string {
  if (!/^\w+$/.test(written)) return written;
  const [, plain, aliased] =
    RegExp(`^\\s*import\\s+(?:([\\w.]+\\.${written})\\s*(?:;|//|$)|([\\w.]+)\\s+as\\s+${written}\\b)`, "m").exec(
      file.text,
    ) ?? [];
  return plain ?? aliased ?? written;
}

/** The id of a well-known class, and else its name: most ids start as their plugins' packages do. */
export function idOfClass(name: string): string {
  const simple = simpleNameOf(name);
  const fitting = CLASSES.filter(([start]) => name === simple || name.startsWith(`${start}.`));
  return fitting.map(([, ids]) => (Object.hasOwn(ids, simple) ? ids[simple] : undefined)).find(Boolean) ?? name;
}

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}
