"""Small helpers for the words of messages."""


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "cycle"), counted(2, "cycle")
    ('1 cycle', '2 cycles')
    """
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
