# Runs a manifest as an indexed Job, one shard for each index. It has not been tried on a cluster.
#
# The claim must be ReadWriteMany, support file locks, and hold metricut.jar, runs.csv and its inputs.
apiVersion: batch/v1
kind: Job
metadata:
  name: metricut
spec:
  completionMode: Indexed
  completions: 3 # the same as SHARDS below
  parallelism: 3
  # A failed row fails its own shard only. The retry skips the rows that are finished.
  # This needs Kubernetes 1.29, or 1.28 with the feature gate JobBackoffLimitPerIndex.
  backoffLimitPerIndex: 1
  template:
    spec:
      restartPolicy: Never
      terminationGracePeriodSeconds: 60
      containers:
        - name: metricut
          image: eclipse-temurin:17-jre
          workingDir: /data
          env:
            - name: SHARDS
              value: "3"
            # Passed on, so that the heap does not depend on the JVM finding the container's limit.
            - name: MEMORY_MB
              valueFrom:
                resourceFieldRef: {resource: limits.memory, divisor: 1Mi}
          command: [sh, -c]
          # Indices count from 0 and shards from 1. Kubernetes turns $$ into $.
          # Half of the memory is the row's heap. The rest is for SCIP and the two JVMs themselves.
          args:
            - >-
              exec java -XX:+UseSerialGC "-Xmx$$((MEMORY_MB / 2))m" -Xms256m -Xmn96m -jar metricut.jar
              batch runs.csv --out results --threads 1
              --shard "$$((JOB_COMPLETION_INDEX + 1))/$$SHARDS"
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 2Gi}
          volumeMounts:
            - {name: data, mountPath: /data}
      volumes:
        - name: data
          persistentVolumeClaim:
            claimName: metricut-data
