/** The frameworks of which only a few names are known. One that has more to say gets a folder. */
import type { Framework } from "./framework";

export const OTHER_FRAMEWORKS: readonly Framework[] = [
  { name: "AspectJ", entryPointPackages: ["org.aspectj.lang.annotation"] },
  { name: "Cucumber", entryPointPackages: ["io.cucumber"] },
  { name: "Dagger", entryPoints: ["dagger.Provides", "dagger.assisted.AssistedInject"] },
  { name: "Data Binding", entryPoints: ["androidx.databinding.BindingAdapter"] },
  { name: "DGS", entryPointPackages: ["com.netflix.graphql.dgs"] },
  { name: "EventBus", entryPoints: ["com.google.common.eventbus.Subscribe", "org.greenrobot.eventbus.Subscribe"] },
  { name: "Micronaut", entryPointPackages: ["io.micronaut.http.annotation", "io.micronaut.scheduling.annotation"] },
  { name: "Room", clientPackages: ["androidx.room", "androidx.room3", "android.arch.persistence.room"] },
  { name: "TestNG", entryPoints: ["org.testng.annotations.Test"], entryPointPackages: ["org.testng"] },
];
