host: order.example.com
image: { repository: registry.example.com/hotpass }
