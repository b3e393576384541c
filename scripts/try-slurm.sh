#!/usr/bin/env bash
# Starts a one-node Slurm on loopback, runs instances/runs.csv there as three shards, and compares
# the summary with that of one local run. It needs root, and Debian's slurmctld, slurmd,
# slurm-client and munge. It touches no system configuration and stops what it starts.
set -euo pipefail

# NoInAddrAny binds the daemons to the address of the host's name.
host=$(hostname -s)
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')
if [[ $address != 127.* ]]; then
  echo "$host is $address, so Slurm would listen beyond loopback; map it to 127.0.0.1 in /etc/hosts" >&2
  exit 2
fi

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
daemons=()
finish() {
  local code=$?
  [ ${#daemons[@]} -eq 0 ] || kill "${daemons[@]}" 2>/dev/null || true
  wait
  if [ $code -eq 0 ]; then rm -rf "$work"; else echo "failed; the logs are in $work" >&2; fi
}
trap finish EXIT
cd "$work"
chmod 755 .
mkdir state spool

export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=trial
SlurmctldHost=$host($address)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
AuthInfo=socket=$work/munge.socket
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=3 RealMemory=8000
PartitionName=trial Nodes=$host Default=YES State=UP
CONF

wait_until() {
  for _ in $(seq 150); do
    "$@" && return
    sleep 0.2
  done
  echo "gave up waiting for: $*" >&2
  return 1
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

"$root/metricut" batch "$root/instances/runs.csv" --out local --threads 1 --quiet

mungekey --create --keyfile munge.key
munged -F --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munge.pid" \
  --seed-file "$work/munge.seed" >munged.log 2>&1 &
daemons+=($!)
wait_until test -S munge.socket
slurmctld -D >slurmctld.log 2>&1 &
daemons+=($!)
slurmd -D >slurmd.log 2>&1 &
daemons+=($!)
wait_until node_is_idle

timeout 600 sbatch --wait --array=1-3 "$root/cluster/slurm-array.sh" \
  "$root/metricut" "$root/instances/runs.csv" sharded
grep -h 'The summary is' metricut-*.log

# Column 11 is the seconds.
diff <(cut -d, -f1-10,12- local/summary.csv) <(cut -d, -f1-10,12- sharded/summary.csv)
cat sharded/summary.csv
echo "$(sinfo --version): three shards give the same summary as one local run"
