#!/bin/sh
# Installed as /usr/local/sbin/funkpruefer: runs a command as the service does, with its user, folder and settings.
set -eu
if [ "$(id -u)" != 0 ]; then
    echo "funkpruefer: run this with sudo" >&2
    exit 2
fi
if [ "$*" = backup ]; then
    set -- backup /var/backups/funkpruefer
fi
cd /etc/funkpruefer
exec setpriv --reuid funkpruefer --regid funkpruefer --init-groups \
    env -i PATH=/usr/bin:/bin LANG=C.UTF-8 TERM="${TERM:-dumb}" \
    FUNKPRUEFER_DATA_DIR=/var/lib/funkpruefer HOME=/var/cache/funkpruefer \
    /opt/funkpruefer/bin/funkpruefer "$@"
