def start_app() -> None:
    pass
