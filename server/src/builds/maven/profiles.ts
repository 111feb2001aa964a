/** Which profiles of a POM are active. */
import { childText, elementAt, elementsAt, type XmlElement } from "../../config/formats/xml";
import type { MavenConfig } from "./maven-config";

/** `conditional` depends on the machine or on a property; `manual` needs `-P`. */
export type ProfileState = "on" | "conditional" | "manual";

/** In their order, without those that are surely off. */
export function profilesOf(pom: XmlElement, config: MavenConfig): Map<XmlElement, ProfileState> {
  const profiles = elementsAt(pom, "profiles", "profile");
  const states = new Map(profiles.map((profile) => [profile, ownStateOf(profile, config)]));
  const anyIs = (state: ProfileState) => [...states.values()].includes(state);
  // A default profile gives way to any other of the same POM that is active.
  const ofDefaults = anyIs("on") ? "manual" : anyIs("conditional") ? "conditional" : "on";
  const found = new Map<XmlElement, ProfileState>();
  for (const [profile, state] of states) {
    if (state !== "off") found.set(profile, state !== "on" && isDefault(profile) ? ofDefaults : state);
  }
  return found;
}

export function isDefault(profile: XmlElement): boolean {
  return childText(elementAt(profile, "activation"), "activeByDefault") === "true";
}

function ownStateOf(profile: XmlElement, { profiles, properties }: MavenConfig): ProfileState | "off" {
  const named = profiles.get(childText(profile, "id") ?? "default");
  if (named !== undefined) return named ? "on" : "off";
  const conditions = elementAt(profile, "activation")?.children.filter(({ name }) => name !== "activeByDefault") ?? [];
  const results = conditions.map((condition) => {
    const [name = "", wanted] = [childText(condition, "name"), childText(condition, "value")];
    const given = condition.name === "property" ? properties.get(name.replace(/^!/, ""))?.value : undefined;
    if (given === undefined) return undefined;
    if (!wanted) return (given !== "") !== name.startsWith("!");
    return (given === wanted.replace(/^!/, "")) !== wanted.startsWith("!");
  });
  if (results.length === 0 || results.includes(false)) return "manual";
  if (results.includes(undefined)) return isDefault(profile) ? "manual" : "conditional";
  return "on";
}
