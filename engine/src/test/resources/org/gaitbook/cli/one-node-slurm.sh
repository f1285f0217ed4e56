#!/bin/sh
# Runs submit.sh of the current folder on a Slurm of its own, and kills and requeues one task while it runs.
# Start it as root under 'unshare --net', so that it can reach nothing but its own loopback.
set -eu
[ "$(ip -o link | wc -l)" -eq 1 ] || { echo "Not in a network namespace of its own" >&2; exit 1; }
ip link set lo up
ip address add 127.0.0.2/8 dev lo # name look-up fails with 127.0.0.1 alone

own=$(mktemp -d)
daemons=
stop() {
  status=$?
  [ -z "$daemons" ] || timeout 5 scancel --user=root || true
  for daemon in $daemons; do kill "$daemon" && wait "$daemon" || true; done
  [ "$status" -eq 0 ] || tail -n 20 "$own"/*.log
  rm -rf "$own"
}
trap stop EXIT
trap 'exit 1' INT TERM
chmod 755 "$own"
mkdir "$own/state" "$own/spool"
(umask 077 && head -c 1024 /dev/urandom >"$own/munge.key")
host=$(hostname -s)
export SLURM_CONF="$own/slurm.conf"
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$own/munge.socket,cred_expire=5
StateSaveLocation=$own/state
SlurmdSpoolDir=$own/spool
SlurmctldPidFile=$own/slurmctld.pid
SlurmdPidFile=$own/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES State=UP
CONF

await() {
  tries=0
  until eval "$1"; do
    tries=$((tries + 1))
    [ "$tries" -lt 900 ] || { echo "Waited in vain for: $1" >&2; squeue >&2; exit 1; }
    sleep 0.2
  done
}
munged --foreground --force --key-file="$own/munge.key" --socket="$own/munge.socket" \
  --pid-file="$own/munged.pid" --seed-file="$own/munged.seed" >"$own/munged.log" 2>&1 &
daemons=$!
await '[ -S "$own/munge.socket" ]'
slurmctld -D >"$own/slurmctld.log" 2>&1 &
daemons="$! $daemons"
slurmd -D >"$own/slurmd.log" 2>&1 &
daemons="$! $daemons"
await '[ "$(sinfo --noheader --format=%T)" = idle ]'

sh submit.sh --time=5
await '[ -n "$(squeue --noheader)" ] || exit 1; task=$(squeue --noheader --states=RUNNING --name=gaitbook-stage2 --format=%i | head -n 1); [ -n "$task" ]'
sleep 0.3
scontrol requeue "$task"
await '[ -z "$(squeue --noheader)" ]'
scontrol --oneliner show job | grep -o -E '(JobName|JobState|Restarts)=[^ ]*' | paste - - -
