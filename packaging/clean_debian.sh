#!/usr/bin/env bash
# Runs the README's two commands, as written, on the last commit, in a new Debian that has only Python and git.
#
#     sudo packaging/clean_debian.sh [SUITE]
#
# It needs debootstrap, Xvfb and xdotool. They stay outside: the new system is only lent a screen.
set -euo pipefail
cd "$(dirname "$0")/.."
unset TMPDIR PYTHONPATH VIRTUAL_ENV QT_QPA_PLATFORM WAYLAND_DISPLAY

if [ -z "${IS_ISOLATED:-}" ]; then # its mounts and processes end with it
    IS_ISOLATED=1 exec xvfb-run --auto-servernum --server-args="-screen 0 1366x768x24" \
        unshare --mount --pid --fork --kill-child --mount-proc packaging/clean_debian.sh "$@"
fi

mapfile -t commands < <(grep -oP '(?<=`)python3 packaging/bootstrap.py \w+(?=`)' README.md)
[ "${#commands[@]}" = 2 ] || { echo "The README should have two commands, not: ${commands[*]}"; exit 1; }

mkdir -p build
system=$(mktemp -d "$PWD/build/debian-XXXX")
trap 'umount --lazy "$system/dev" "$system/proc"; rm -rf --one-file-system "$system"' EXIT
chmod 755 "$system"
debootstrap --variant=minbase --include=ca-certificates,python3,git "${1:-stable}" "$system" >/dev/null
mount -t proc proc "$system/proc"
mount --rbind /dev "$system/dev"
cp --parents /etc/hosts /etc/ssl/certs/ca-certificates.crt "$system" # to reach packages as this computer does
cp "$XAUTHORITY" "$system/root/.Xauthority"
git clone --quiet . "$system/root/project"

inside() {
    echo "== $1"
    chroot "$system" env --chdir=/root/project --unset=XAUTHORITY HOME=/root PATH=/usr/sbin:/usr/bin sh -c "$1"
}

inside "cat /etc/debian_version; python3 --version"
inside "${commands[0]}" &
program=$!
until window=$(xdotool search --onlyvisible --name '\.xlsx.*MBT Planner'); do
    kill -0 "$program" || { echo "It ended without showing the sample."; exit 1; }
    sleep 2
done
echo "The window shows: $(xdotool getwindowname "$window")"
kill "$(xdotool getwindowpid "$window")"
wait "$program" || true

DISPLAY='' inside "${commands[1]}"
echo "Both commands work."
