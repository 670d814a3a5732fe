#!/bin/sh
# Builds Intarsia and installs it as PREFIX/lib/intarsia, with a link in PREFIX/bin.
set -eu
unset CDPATH

usage='Usage: install.sh [--prefix DIR] [GIT-URL | CHECKOUT]
The prefix is ~/.local, and the source is the checkout that holds this script.'

fail() {
  echo "install.sh: $*" >&2
  exit 2
}

prefix=$HOME/.local
source=$(dirname -- "$0")
while [ $# -gt 0 ]; do
  case $1 in
    -h | --help) echo "$usage" && exit ;;
    --prefix=*) prefix=${1#*=} ;;
    --prefix) prefix=${2:-} && { [ $# -lt 2 ] || shift; } ;;
    -*) fail "$1 is no option. $usage" ;;
    *) source=$1 ;;
  esac
  [ -n "$prefix" ] || fail "--prefix needs a folder."
  shift
done

command -v mvn >/dev/null || fail "building needs Maven and a JDK 17 or later. Put mvn on PATH."
mkdir -p -- "$prefix/lib" "$prefix/bin" || fail "cannot write to $prefix."
prefix=$(cd -- "$prefix" && pwd)
target=$prefix/lib/intarsia
link=$prefix/bin/intarsia
if [ -e "$target" ] && { [ ! -f "$target/bin/intarsia.cmd" ] || [ -e "$target/pom.xml" ]; }; then
  fail "$target is not an installed Intarsia. Move it away."
fi
[ ! -e "$link" ] || [ -h "$link" ] || fail "$link is in the way. Move it away."

# On the target's file system, so that the new version goes in by renaming.
work=$(mktemp -d "$target.XXXXXX") || fail "cannot write to $prefix/lib."
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

if [ ! -f "$source/server/src/assembly/content.xml" ]; then
  git clone -q --depth 1 -- "$source" "$work/source" ||
    fail "$source is neither a checkout of Intarsia nor a git URL that can be cloned."
  source=$work/source
fi

echo "Building Intarsia…" >&2
(cd -- "$source" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
  mvn -B -q -Dquick -Dmaven.test.skip -pl server -am package) >&2 </dev/null ||
  fail "the build failed. Nothing was installed."
cp -R -- "$source/server/target/intarsia" "$work/new"

[ ! -e "$target" ] || mv "$target" "$work/old"
mv "$work/new" "$target"
ln -sfn ../lib/intarsia/bin/intarsia "$link"
# Where bin is itself a link to elsewhere, the relative path leads nowhere.
[ -x "$link" ] || ln -sfn "$target/bin/intarsia" "$link"

echo "Installed $("$link" --version) as $link."
case :$PATH: in
  *:"$prefix/bin":*) ;;
  *) echo "Add $prefix/bin to your PATH." ;;
esac
echo "Next: intarsia setup EDITOR --write"
