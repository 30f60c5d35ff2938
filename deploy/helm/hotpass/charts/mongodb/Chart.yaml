apiVersion: v2
name: mongodb
description: A MongoDB replica set for the Hotpass chart, whose helpers it uses
version: 0.1.0
