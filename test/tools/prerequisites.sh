# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
# shellcheck shell=bash
#
# Set-up shared by test/run, example/draw and .ci/run. A script states its needs with the need_*
# functions and then calls install_needed. All messages go to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
# shellcheck disable=SC2034  # for the scripts that source this file
build_root=${BOOST_OUTERPLANAR_BUILD_DIR:-$root/build}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
missing=()
packages=()

say() { echo "${0##*/}: $*" >&2; }

has() { command -v "$1" >/dev/null; }

# lacks DESCRIPTION DEBIAN_PACKAGE
lacks() {
    missing+=("$1")
    packages+=("$2")
}

# need_command COMMAND DEBIAN_PACKAGE
need_command() { has "$1" || lacks "$1" "$2"; }

# need_header HEADER DEBIAN_PACKAGE
need_header() {
    echo "#include <$1>" | "${CXX:-c++}" -E -x c++ - >/dev/null 2>&1 || lacks "$1" "$2"
}

need_toolchain() {
    local compiler=${CXX:-c++}
    has "${compiler%% *}" || has clang++ || lacks "a C++17 compiler" g++
    need_command cmake cmake
    has ninja || need_command make make
}

# Asks CMake, so that a Boost under BOOST_ROOT or CMAKE_PREFIX_PATH counts too.
has_boost() {
    local probe status=0
    probe=$(mktemp -d)
    printf '%s\n' "cmake_minimum_required(VERSION 3.16...3.30)" "project(probe CXX)" \
        "find_package(Boost 1.74 REQUIRED ${1:+COMPONENTS $1})" >"$probe/CMakeLists.txt"
    CMAKE_GENERATOR=$(generator) cmake -S "$probe" -B "$probe/build" >/dev/null 2>&1 || status=1
    rm -r "$probe"
    return $status
}

# need_boost [graph|test]: the headers, or that library too. Debian's versions of Boost exclude each
# other, so one that is already installed is completed, not replaced.
# shellcheck disable=SC2120  # not every script needs a library
need_boost() {
    local version library=${1:-}
    has_boost "${library/test/unit_test_framework}" && return
    version=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' 'libboost1.*-dev' 2>/dev/null |
        sed -n 's/^installed libboost\([0-9.]*\)-dev$/\1/p') || true
    lacks "Boost 1.74 or later${library:+, with its $library library}" "libboost${library:+-$library}$version-dev"
}

# as_root COMMAND...: sudo may ask for a password only where there is a terminal.
as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif [ -t 2 ]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

apt_install() {
    has apt-get && { [ "$(id -u)" = 0 ] || has sudo; } || return
    say "installing $* with apt-get"
    as_root apt-get -qq update || say "could not update the package lists; trying the old ones"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 \
        install --yes --no-install-recommends --no-remove "$@"
}

install_needed() {
    [ ${#packages[@]} -gt 0 ] || return 0
    if [ -z "${BOOST_OUTERPLANAR_NO_INSTALL:-}" ] && apt_install "${packages[@]}" </dev/null >&2; then
        missing=()
        packages=()
        return
    fi
    say "these are missing, and could not be installed from here:"
    printf '    %s\n' "${missing[@]}" >&2
    say "on Debian or Ubuntu, run as root: apt-get install ${packages[*]}"
    exit 1
}

generator() {
    if has ninja; then echo Ninja; else echo "Unix Makefiles"; fi
}

# lock FOLDER: waits until no other process holds the lock, and holds it until the shell ends.
lock() {
    if ! mkdir -p "$1" || [ ! -w "$1" ]; then
        say "cannot write to $1; set BOOST_OUTERPLANAR_BUILD_DIR to another folder"
        exit 1
    fi
    has flock || return 0
    exec 9>"$1/lock"
    flock -n 9 || { say "waiting for another build in $1" && flock 9; }
}

# build FOLDER CMAKE_ARGUMENT...: configures and builds the project.
build() {
    local folder=$1
    shift
    # CMake refuses a cache that was made before the checkout was moved or copied.
    if ! grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$root" "$folder/CMakeCache.txt"; then
        rm -rf "$folder/CMakeCache.txt" "$folder/CMakeFiles"
    fi
    CMAKE_GENERATOR=$(generator) cmake -S "$root" -B "$folder" --log-level=WARNING "$@" >&2
    cmake --build "$folder" --parallel "$jobs" >&2
}
