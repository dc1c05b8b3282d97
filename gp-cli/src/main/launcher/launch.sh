# shellcheck shell=sh
# Finds Java and starts gpnet on it. The checkout's ./gpnet and the archive's bin/gpnet source this,
# having set: root, which holds examples/; jar; options, the file jvm.options; and cache, a folder.
# shellcheck disable=SC2154

fail() {
  printf 'gpnet: %s\n' "$1" >&2
  exit 1
}

# Sets java, java_home and java_version, or says why this Java will not do.
find_java() {
  need='Java 17 or later is needed'
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "$need, but JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || fail "$need, but there is no java on the PATH and JAVA_HOME is not set"
  fi
  read_release || ask_java
  major=${java_version#1.}
  major=${major%%[!0-9]*}
  [ "${major:-0}" -ge 17 ] ||
    fail "$need, but $java is Java $java_version; set JAVA_HOME to a newer one"
}

# A JDK states its version in a file, which is quicker to read than a JVM is to start.
read_release() {
  java_home=$(readlink -f -- "$java" 2>/dev/null) || return
  java_home=${java_home%/bin/java}
  [ -r "$java_home/release" ] || return
  while IFS='="' read -r name _ java_version _; do
    [ "$name" != JAVA_VERSION ] || [ -z "$java_version" ] || return 0
  done <"$java_home/release"
  return 1
}

# For a java that stands in for another, such as a version manager's.
ask_java() {
  settings=$("$java" -XshowSettings:properties -version 2>&1 </dev/null) ||
    fail "$need, but $java does not start: $settings"
  java_home=$(printf '%s\n' "$settings" | sed -n 's/^ *java\.home = //p')
  java_version=$(printf '%s\n' "$settings" | sed -n 's/^ *java\.version = //p')
  [ -n "$java_version" ] || fail "$need, but $java does not tell its version"
}

# Sets classes to this JVM's class-data archive of these jars, and makes it on first use. Fails if
# there can be none; gpnet then only starts later.
find_classes() {
  # The JVM would take a colon for the end of the name.
  case $cache in '' | *:*) return 1 ;; esac
  # shellcheck disable=SC2012
  key=$(LC_ALL=C TZ=UTC0 ls -lLn "$java_home/lib/modules" "$jar" "$options" 2>&1 | cksum) || return
  entry=$cache/classes-${key%% *}
  classes=$entry/classes.jsa
  # Java 17 shares no classes from a path that a URL must escape, such as one with a space. A copy
  # of the small main jar, beside a link to the others, gives them a plain one.
  shared_jar=$jar
  if ! is_plain "$jar" && is_plain "$cache"; then shared_jar=$entry/gpnet.jar; fi
  is_whole || { make_classes </dev/null >/dev/null && is_whole; } || return
  [ -s "$classes" ] && [ -f "$shared_jar" ] && [ -d "${shared_jar%/*}/lib" ] && jar=$shared_jar
}

# The JVM would crash on an archive that has been cut short, so its size is kept beside it.
is_whole() {
  { read -r size <"$entry/size" && [ "$(wc -c <"$classes")" -eq "$size" ]; } 2>/dev/null
}

is_plain() {
  case $1 in *[!A-Za-z0-9/._+@~-]*) return 1 ;; esac
}

# An empty file records a failure, so that no later run tries again. Runs that meet here each rename
# whole files into place.
make_classes() (
  trial=$({ mkdir -p "$entry" && mktemp -d "$entry/trial-XXXXXX"; } 2>/dev/null) || return
  trap 'rm -rf "$trial"' EXIT
  trap 'exit 1' HUP INT TERM
  echo "Preparing gpnet for Java $java_version. This takes a few seconds, once." >&2
  exec 2>/dev/null
  # The archive also serves later runs, which may have other options.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  if [ "$shared_jar" != "$jar" ]; then
    cp -p "$jar" "$trial" && mv -f "$trial/gpnet.jar" "$entry"
    ln -s "${jar%/*}/lib" "$entry"
  fi
  dump_classes "$trial" || touch "$trial/classes.jsa"
  wc -c <"$trial/classes.jsa" >"$trial/size"
  mv -f "$trial/classes.jsa" "$trial/size" "$entry"
)

# A small fit shows which classes to keep ready parsed. Works in the given folder.
dump_classes() {
  "$java" "@$options" -XX:DumpLoadedClassList="$1/loaded" -jar "$shared_jar" fit \
    "$root/examples/us-flights-2001.csv" --top 8 --dynamics latent-space --searches 2 --warmup 40 \
    --draws 40 --out "$1/fit" || return
  # Asked to resolve picocli's constants, Java 25 would leave its old class files out.
  grep -v '^@cp picocli/' "$1/loaded" >"$1/list" || return
  "$java" "@$options" -Xshare:dump -XX:SharedClassListFile="$1/list" \
    -XX:SharedArchiveFile="$1/dump" -cp "$shared_jar" || return
  mv "$1/dump" "$1/classes.jsa"
}

# Java refuses to start with two garbage collectors, so ours gives way to the user's.
chooses_collector() {
  case "${GPNET_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
  *) return 1 ;;
  esac
}

# The native code behind 'gpnet theory' takes its number of threads from the environment.
share_threads() {
  previous=
  for word; do
    case $previous=$word in
    --threads=[1-9]* | *=--threads=[1-9]*) export OMP_NUM_THREADS="${word#--threads=}" ;;
    esac
    previous=$word
  done
}

launch() {
  case $jar in *:*) fail "Java cannot run from $root, since that path has a colon" ;; esac
  # In the C locale Java cannot open a file whose name is not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  find_classes || classes=
  collector=
  if chooses_collector; then collector=-XX:-UseSerialGC; fi
  share_threads "$@"
  set -f
  # shellcheck disable=SC2086
  exec "$java" ${classes:+"-XX:SharedArchiveFile=$classes"} "@$options" $collector \
    ${GPNET_JAVA_OPTIONS:-} -jar "$jar" "$@"
}
