export const inBoth = (...names: string[]) => names.flatMap((name) => [`jakarta.${name}`, `javax.${name}`]);
