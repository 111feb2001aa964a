/** Downloads the large compilers side by side, ahead of the JVM tests. Those fetch whatever this fails to. */
import { VARIANTS } from "./model/variants";
import { kotlinHome } from "./support/toolchain";

void Promise.all([...new Set(VARIANTS.map(({ kotlin }) => kotlin))].map(kotlinHome));
