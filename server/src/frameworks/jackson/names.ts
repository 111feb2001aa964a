export const JACKSON_PACKAGES = ["com.fasterxml.jackson", "tools.jackson"];

export const inBothGenerations = (...names: string[]) =>
  names.flatMap((name) => JACKSON_PACKAGES.map((root) => `${root}.${name}`));

export const JSON_CREATOR = "com.fasterxml.jackson.annotation.JsonCreator";

export const JSON_PROPERTY = "com.fasterxml.jackson.annotation.JsonProperty";

/** Both generations read the same annotations. */
export const inJacksonAnnotations = (...names: string[]) =>
  names.map((name) => `com.fasterxml.jackson.annotation.${name}`);
