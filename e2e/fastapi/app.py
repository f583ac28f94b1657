"""A booking service that knows nothing of Formglot. Run as a script, it serves on a free loopback port and prints it."""

import argparse
import socket
from datetime import date
from typing import Literal

import uvicorn
from fastapi import FastAPI, HTTPException
from pydantic import BaseModel, Field, validator

TAKEN_NAMES = {"admin"}


class BillingAddress(BaseModel):
    street_name: str = Field(min_length=3)
    postal_code: str = Field(min_length=4, max_length=5)


class Guest(BaseModel):
    full_name: str = Field(min_length=2)
    age_in_years: int = Field(ge=0, le=120)


class Booking(BaseModel):
    user_name: str = Field(min_length=3)
    arrival_date: date
    room_type: Literal["single", "double"]
    billing_address: BillingAddress
    guest_list: list[Guest]
    voucher_code: str | None = None

    @validator("voucher_code")
    def has_not_expired(cls, code):
        if code == "EXPIRED":
            raise ValueError("This voucher has expired")
        return code


app = FastAPI(title="Bookings")


@app.post("/bookings", operation_id="createBooking", response_model=Booking, status_code=201)
def create_booking(booking: Booking):
    if booking.user_name in TAKEN_NAMES:
        raise HTTPException(422, [{"loc": ["body", "user_name"], "msg": "This user name is taken", "type": "taken"}])
    return booking


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--root-path", default="", help="the prefix that a proxy serves the app under")
    config = uvicorn.Config(app, root_path=parser.parse_args().root_path, log_level="warning")
    # The socket listens before its address is printed, so a request can follow at once.
    listener = socket.create_server(("127.0.0.1", 0))
    print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
    uvicorn.Server(config).run(sockets=[listener])
