#!c=0
`c`F8cf`!The ridge relay`!`f
-
>Today
The mast is up again, and the battery holds through the night.
`[Weather`:/page/weather.mu]
