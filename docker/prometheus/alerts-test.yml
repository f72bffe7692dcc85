# For `promtool test rules`: each alert is silent while all is well, and fires once it is not.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - series: up{job="noether", instance="a"}
        values: 1+0x4 0+0x10
      - series: up{job="noether", instance="b"}
        values: 0+0x15
    alert_rule_test:
      - eval_time: 4m
        alertname: NoetherDown
      - eval_time: 9m
        alertname: NoetherDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No gateway can be scraped. See whether they run, and whether the scraper's API key holds.

  - interval: 1m
    input_series:
      - series: noether_queue_depth{family="galois"}
        values: 0 3 3 0 0 NaN NaN NaN NaN NaN
    alert_rule_test:
      - eval_time: 4m
        alertname: NoetherDatabaseDown
      - eval_time: 9m
        alertname: NoetherDatabaseDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A gateway cannot reach PostgreSQL, and refuses requests.

  - interval: 1m
    input_series:
      - series: noether_kafka_up
        values: 1 0 1 1 1 0+0x5
    alert_rule_test:
      - eval_time: 4m
        alertname: NoetherKafkaDown
      - eval_time: 9m
        alertname: NoetherKafkaDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A gateway cannot publish to Kafka. Jobs are accepted, and wait.

  - interval: 1m
    input_series:
      - series: noether_queue_age_seconds{family="galois"}
        values: 0+60x15
    alert_rule_test:
      - eval_time: 5m
        alertname: NoetherQueueOld
      - eval_time: 12m
        alertname: NoetherQueueOld
        exp_alerts:
          - exp_labels: {severity: warning, family: galois}
            exp_annotations:
              summary: A galois job has waited for over five minutes. Add workers, or see why they take none.

  - interval: 1m
    input_series:
      - series: noether_compute_seconds_count{family="galois", outcome="worker-lost"}
        values: 0+0x4 1+0x30
      - series: noether_compute_seconds_count{family="galois", outcome="timeout"}
        values: 0+1x35
    alert_rule_test:
      - eval_time: 4m
        alertname: NoetherJobsLost
      - eval_time: 6m
        alertname: NoetherJobsLost
        exp_alerts:
          - exp_labels: {severity: warning, family: galois, outcome: worker-lost}
            exp_annotations:
              summary: A galois job ended as worker-lost. The workers' logs say why.
      - eval_time: 25m
        alertname: NoetherJobsLost
