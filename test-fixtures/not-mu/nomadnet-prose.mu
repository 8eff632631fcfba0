Welcome to the ridge relay.
Leave a message if you can hear us.
