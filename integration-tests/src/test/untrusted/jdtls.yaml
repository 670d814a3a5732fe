# Neither build runs, with trust or without. Its marker would fail the test.
- runs: []
  open: README.md
  files:
    README.md: |
      ```java
      int twice(int n) { return 2 * n; }
      ```
    settings.gradle: new File("MARKS/settings").createNewFile()
    build.gradle: new File("MARKS/build").createNewFile()
    gradlew: SH(gradlew)
    pom.xml: <project><modelVersion>4.0.0</modelVersion></project>
    mvnw: SH(mvnw)
  tools:
    gradle: SH(gradle)
    mvn: SH(mvn)
  at: [1, 6]
  finds: '"name":"twice(int)"'
