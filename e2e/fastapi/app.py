"""A booking service that knows nothing of Formglot. Run as a script, it serves on a free loopback port and prints it."""

import argparse
import socket
from datetime import date, datetime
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


class Room(BaseModel):
    """Each column has the default of a new room."""

    name: str = "Room"
    is_public: bool = True
    has_balcony: bool = False
    beds: int = Field(1, ge=1)
    notes: str = ""
    cleaned_at: datetime | None = None


ROOMS = {7: Room(name="Attic", is_public=False, has_balcony=True, beds=3, notes="  Low door\nNo lift\n")}

app = FastAPI(title="Bookings")


@app.post("/bookings", operation_id="createBooking", response_model=Booking, status_code=201)
def create_booking(booking: Booking):
    if booking.user_name in TAKEN_NAMES:
        raise HTTPException(422, [{"loc": ["body", "user_name"], "msg": "This user name is taken", "type": "taken"}])
    return booking


@app.get("/rooms/{room_id}", response_model=Room)
def read_room(room_id: int):
    return ROOMS[room_id]


@app.patch("/rooms/{room_id}", operation_id="updateRoom", response_model=Room)
def update_room(room_id: int, patch: Room):
    ROOMS[room_id] = ROOMS[room_id].copy(update=patch.dict(exclude_unset=True))
    return ROOMS[room_id]


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("--root-path", default="", help="the prefix that a proxy serves the app under")
    config = uvicorn.Config(app, root_path=parser.parse_args().root_path, log_level="warning")
    # The socket listens before its address is printed, so a request can follow at once.
    listener = socket.create_server(("127.0.0.1", 0))
    print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
    uvicorn.Server(config).run(sockets=[listener])
