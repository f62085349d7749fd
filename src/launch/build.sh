# shellcheck shell=bash disable=SC2154,SC2164 # The auscult script sets the folders, and stops at any failure.
# What the auscult script does only in a source tree: build, test and package.

need() {
  command -v "$1" >/dev/null || fail "the build needs $2: install it and try again."
}

# A link is made atomically and can hold its owner's id, so a lock left by a killed build is recognised.
lock_build() {
  local owner
  mkdir -p "$build"
  [[ -w $build ]] || fail "the build is out of date and $build is not writable."
  until ln -s "$$" "$build/lock" 2>/dev/null; do
    owner=$(readlink "$build/lock") || continue
    if kill -0 "$owner" 2>/dev/null; then
      sleep 0.5
    elif [[ $(readlink "$build/lock") == "$owner" ]]; then
      rm -f "$build/lock"
    fi
  done
  trap 'rm -f "$build/lock"' EXIT
}

unlock_build() {
  rm -f "$build/lock"
  trap - EXIT
}

# is_built commands|portal: folders count as sources too, so that a deleted file is noticed.
is_built() {
  local stamp=$build/$1.stamp sources=(pom.xml src/main src/bench db)
  [[ $1 == commands ]] || sources+=(webapp package-lock.json)
  [[ -e $stamp && -z $(cd "$root" && find "${sources[@]}" -newer "$stamp" 2>/dev/null | head -n 1) ]]
}

# build_if_stale commands|portal: only `serve` and `bench` need the portal, which takes longer and needs npm.
build_if_stale() {
  local part=$1 goals=(-Dexec.skip compile)
  is_built "$part" && return
  need mvn "Apache Maven"
  if [[ $part == portal ]]; then
    need npm "Node.js with npm"
    goals=(package)
  fi
  lock_build
  if ! is_built "$part"; then
    echo "Building Auscult. The first build downloads its libraries and takes a few minutes." >&2
    touch "$build/started"
    is_built commands || rm -rf "$build/classes"
    [[ $part == commands ]] || rm -rf "$build/auscult" "$build/server"
    (cd "$root" && mvn -B -q -Dmaven.test.skip=true -Dauscult.build="$build" "${goals[@]}" dependency:build-classpath@classpath) \
      </dev/null >"$build/build.log" 2>&1 || {
      cat "$build/build.log" >&2
      fail "the build failed."
    }
    # Replaced by renaming, so that a command that is still running keeps the classes that it started with.
    "$JAVA_HOME/bin/jar" --create --no-compress --file "$build/next.jar" -C "$build/classes" .
    mv "$build/next.jar" "$build/auscult.jar"
    mv "$build/classpath.txt" "$build/libraries.txt"
    touch -r "$build/started" "$build/commands.stamp" "$build/$part.stamp"
  fi
  unlock_build
}

# Only a cluster needs Spark's 220 MB of libraries.
fetch_spark() {
  [[ -z ${SPARK_HOME:-} && ! $spark/fetched -nt $root/src/spark/pom.xml ]] || return 0
  need mvn "Apache Maven"
  lock_build
  if [[ ! $spark/fetched -nt $root/src/spark/pom.xml ]]; then
    echo "Fetching Spark." >&2
    rm -rf "$spark"
    mvn -B -q -f "$root/src/spark/pom.xml" -Dauscult.spark="$spark" </dev/null >&2 || fail "Spark could not be fetched."
    touch "$spark/fetched"
  fi
  unlock_build
}

# run_tests [--fast] [MAVEN_ARGUMENT...]
run_tests() {
  need mvn "Apache Maven"
  need npm "Node.js with npm"
  cd "$root"
  local goals=(-Plint spotless:check verify)
  case " $* " in
    " --fast "*) goals=(-Plint -Pfast spotless:check test) && shift ;;
    *" -Dit.test="*" -Dtest="* | *" -Dtest="*" -Dit.test="*) goals=(-Pci verify) ;;
    *" -Dit.test="*) goals=(-Pci verify -Dtest=NONE -Dsurefire.failIfNoSpecifiedTests=false) ;;
    *" -Dtest="*) goals=(-Pci test) ;;
  esac
  [[ ${goals[*]} != *"check verify" && $* != *Spark* ]] || fetch_spark
  # The linters run inside the compiler, which would skip classes that are up to date.
  [[ ${goals[0]} != -Plint ]] || rm -rf target/{classes,test-classes,auscult,server}
  rm -rf target/{portals,screenshots,surefire-reports,failsafe-reports}
  mvn -B --no-transfer-progress "${goals[@]}" "$@"
  # Maven counts the skipped tests, but does not say what they need.
  find target -name 'TEST-*.xml' -exec sed -n 's/.*Assumption failed: \([^"<]*\).*/Skipped: \1/p' {} + | sort -u
  exit
}

# Needs no Maven, npm or network to run. It holds this platform's native libraries.
make_package() {
  local with_spark='' out=$root/target
  while (($# > 0)); do
    case $1 in
      --spark) with_spark=yes ;;
      --out) out=${2:-} && shift ;;
      *) out='' ;;
    esac
    if [[ -z $out ]]; then
      echo "Usage: auscult package [--spark] [--out DIR]" >&2
      exit 2
    fi
    shift
  done
  build_if_stale portal
  [[ -z $with_spark ]] || SPARK_HOME='' fetch_spark
  lock_build

  local name folder
  name=auscult-$(sed -n 's/^version=//p' "$build/maven-archiver/pom.properties")-$(uname -sm | tr 'A-Z ' 'a-z-')
  folder=$build/package/$name
  rm -rf "$build/package"
  mkdir -p "$folder/lib" "$out"
  cp -R "$root"/{auscult,README.md,CHANGELOG.md,LICENSE,docs} "$build"/{auscult.jar,server} "$folder"
  [[ -z $with_spark ]] || cp -R "$spark" "$folder/spark"
  copy_libraries "$folder"
  # Whatever the umask of the clone, another user must be able to run it.
  chmod -R a+rX "$folder"
  tar -C "$build/package" -cf - "$name" | gzip -1 >"$out/$name.tar.gz.part"
  mv "$out/$name.tar.gz"{.part,}
  rm -rf "$build/package"
  echo "$out/$name.tar.gz"
  exit
}

# The native libraries are most of the size and Payara has them too, so those are links.
copy_libraries() {
  local libraries library twin
  IFS=: read -r -a libraries <<<"$(<"$build/libraries.txt")"
  for library in "${libraries[@]}"; do
    [[ ! -e $1/lib/${library##*/} ]] || fail "two libraries are named ${library##*/}."
    for twin in "$1"/server/lib/*.jar; do
      if cmp -s "$library" "$twin"; then
        ln "$twin" "$1/lib/${library##*/}"
        continue 2
      fi
    done
    cp "$library" "$1/lib"
  done
  (IFS=: && echo "${libraries[*]##*/}") >"$1/libraries.txt"
}

# prepare COMMAND [ARGUMENT...]: returns unless the command is one of the source tree's own.
prepare() {
  case ${1:-} in
    test) run_tests "${@:2}" ;;
    package) make_package "${@:2}" ;;
    serve | bench) build_if_stale portal ;;
    *) build_if_stale commands ;;
  esac
  if [[ ${1:-} == spark || (${1:-} == serve && -n ${AUSCULT_SPARK_MASTER:-}) ]]; then
    fetch_spark
  fi
}
