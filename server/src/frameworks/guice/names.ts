export const GUICE_INJECT = "com.google.inject.Inject";

export const PROVIDES = "com.google.inject.Provides";

const standard = (name: string) => [`jakarta.inject.${name}`, `javax.inject.${name}`];

export const PROVIDERS = ["com.google.inject.Provider", ...standard("Provider")];
export const NAMED = ["com.google.inject.name.Named", ...standard("Named")];
export const QUALIFIER_MARKS = ["com.google.inject.BindingAnnotation", ...standard("Qualifier")];
