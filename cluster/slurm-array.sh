#!/usr/bin/env bash
# Runs a manifest as a Slurm job array, one shard for each task:
#
#   sbatch --array=1-8 cluster/slurm-array.sh ./metricut runs.csv results
#
# The first argument is the launcher or the runnable jar. All nodes must see the three paths.
#
#SBATCH --job-name=metricut
#SBATCH --array=1-3
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --output=metricut-%A-%a.log
set -euo pipefail

if [ $# -ne 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N slurm-array.sh LAUNCHER_OR_JAR MANIFEST FOLDER" >&2
  exit 2
fi
first=${SLURM_ARRAY_TASK_MIN:?}
if [ $((SLURM_ARRAY_TASK_MAX - first + 1)) -ne "$SLURM_ARRAY_TASK_COUNT" ]; then
  echo "the array must have no gaps, as in --array=1-8; finished rows are skipped anyway" >&2
  exit 2
fi

metricut=("$1")
[[ $1 != *.jar ]] || metricut=(java -XX:+UseSerialGC -XX:MaxRAMPercentage=60 -jar "$1")

# With exec, Slurm's SIGTERM at the time limit reaches the batch, which then saves what it has.
exec "${metricut[@]}" batch "$2" --out "$3" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$((SLURM_ARRAY_TASK_ID - first + 1))/$SLURM_ARRAY_TASK_COUNT"
