# Sourced by the scripts in releng/. Sets $root and defines `maven`, which runs the Maven that Tycho needs.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
maven_version=3.9.16
maven_home="$root/.build/apache-maven-$maven_version"

fetch_maven() {
  command -v mvn >/dev/null || { echo "Maven is not installed. Install Maven 3.8 or newer and try again." >&2; exit 1; }
  local scratch
  scratch=$(mktemp -d)
  # Outside the checkout: Maven 3.8 cannot load the Tycho extension named in .mvn/.
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=.) >&2
  mkdir -p "$root/.build"
  tar -xzf "$scratch"/*.tar.gz -C "$root/.build"
  rm -rf "$scratch"
}

maven() {
  [ -x "$maven_home/bin/mvn" ] || fetch_maven
  "$maven_home/bin/mvn" -B --no-transfer-progress "$@"
}
