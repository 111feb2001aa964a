import { artifactOf } from "../../support/toolchain";

/** Android 14's own classes. Its native code is missing, so no view can be constructed. */
export const ANDROID_ALL = "org.robolectric:android-all:14-robolectric-10818077";

export const androidJar = () => artifactOf(ANDROID_ALL);
