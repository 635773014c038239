from linear_bearing_wb import startup

startup.start_app()
