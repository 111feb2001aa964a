- id: ktlens
  name: KtLens
  description: Flags the Kotlin that a Java framework will trip over at run time.
  entry: ktlens check
  language: node
  files: \.(kts?|java|groovy)$
  # Each run reads the project around the files, so one run takes them all.
  require_serial: true
