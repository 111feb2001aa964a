/** The annotations by which a framework finds a method or constructor to call. Each copy of one is a further entry point. */
import { FRAMEWORKS } from "..";

export const ENTRY_POINTS = FRAMEWORKS.flatMap(({ entryPoints = [] }) => entryPoints);

export const ENTRY_POINT_PACKAGES = FRAMEWORKS.flatMap(({ entryPointPackages = [] }) => entryPointPackages);
