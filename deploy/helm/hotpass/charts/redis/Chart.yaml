apiVersion: v2
name: redis
description: One Redis with persistence for the Hotpass chart, whose helpers it uses
version: 0.1.0
