# Alerts for Prometheus, which scrapes /q/metrics of each gateway under the job name noether.
groups:
  - name: noether
    rules:
      - alert: NoetherDown
        expr: absent(up{job="noether"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No gateway can be scraped. See whether they run, and whether the scraper's API key holds.

      # A gateway that cannot ask the database gives NaN, the one value that differs from itself.
      - alert: NoetherDatabaseDown
        expr: count(noether_queue_depth != noether_queue_depth)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A gateway cannot reach PostgreSQL, and refuses requests.

      - alert: NoetherKafkaDown
        expr: min(noether_kafka_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A gateway cannot publish to Kafka. Jobs are accepted, and wait.

      - alert: NoetherQueueOld
        expr: max by (family) (noether_queue_age_seconds) > 300
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A {{ $labels.family }} job has waited for over five minutes. Add workers, or see why they take none.

      - alert: NoetherJobsLost
        expr: >-
          max by (family, outcome) (increase(noether_compute_seconds_count{outcome=~"worker-lost|internal-error"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A {{ $labels.family }} job ended as {{ $labels.outcome }}. The workers' logs say why.
